using Koine.Strings.Projects;
using Koine.Strings.Storage;

namespace Koine.Strings.Bundles;

/// <summary>Decides which stored texts users get to see.</summary>
internal static class Publishing
{
    /// <summary>The text to publish; null if readers should get a fallback.</summary>
    public static UnitText? TextOf(TranslationRow row, Language language, bool isOrdinal, ProjectState project)
    {
        var settings = project.Settings;
        if (language == project.Languages.Default)
        {
            // An empty string from a file is shown where there is nothing left to fall back on, since a client would show the key.
            var showsEmpty = row.State == TranslationState.Missing && (settings.KeepEmpty || settings.Inherits is null);
            return row.State > TranslationState.Draft || showsEmpty ? row.ToText() : null;
        }

        var isPublished = row.State switch
        {
            TranslationState.Approved => true,
            TranslationState.Draft => false,
            TranslationState.Missing => settings is { KeepEmpty: true, ApprovedOnly: false },
            _ => !settings.ApprovedOnly,
        };
        var text = isPublished ? row.ToText() : null;
        if (text?.Plurals is not { } plurals)
        {
            return text;
        }

        if (row.Origin == ChangeOrigin.Import && !settings.KeepEmpty)
        {
            plurals = plurals.Categories.Where(category => plurals[category] is "")
                .Aggregate(plurals, (rest, empty) => rest.With(empty, null));
        }

        return ServesEveryNumber(plurals, language, isOrdinal) ? new UnitText(plurals) : null;
    }

    // Filling a gap from another language would mix the two, so a plural with a gap falls back whole.
    private static bool ServesEveryNumber(PluralTexts plurals, Language language, bool isOrdinal)
    {
        var needed = isOrdinal ? PluralRules.Ordinal(language).Categories : PluralRules.Cardinal(language).CountingCategories;
        return plurals[PluralCategory.Other] is not null || needed.All(category => plurals.Resolve(category) is not null);
    }
}
