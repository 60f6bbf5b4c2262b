using Koine.Formats;
using Koine.Strings;

namespace Koine.Admin.Exchange;

/// <summary>Writes the units of any source as a file for a translator.</summary>
internal static class UnitExporter
{
    /// <summary>Exports every unit of a group, or of all groups if it is null; or of those just the ones that need work.</summary>
    public static async Task<CatalogOutput> ExportAsync(
        IUnitSource source,
        Language language,
        ICatalogFormat format,
        string? group,
        bool onlyUnfinished,
        CancellationToken cancellationToken)
    {
        var sourceLanguage = source.Languages.Default;
        var isBilingual = format.Features.HasFlag(FormatFeatures.Source) && language != sourceLanguage;
        var catalog = new Catalog { Language = language, SourceLanguage = isBilingual ? sourceLanguage : null };
        await foreach (var unit in source.ReadAllAsync(new UnitQuery { Languages = [language], Group = group }, cancellationToken))
        {
            var isFinished = unit[language].State >= TranslationState.Translated && !unit.IsOutdated(language);
            if ((unit.Source ?? unit[language].Text) is not null && !(onlyUnfinished && isFinished))
            {
                catalog.Add(ToEntry(unit, language, format.Features, isBilingual));
            }
        }

        // Without its empty entries, a monolingual file would not show what is left to translate.
        // But where an empty text counts as a translation, they would come back as such.
        var showsGaps = !format.Features.HasFlag(FormatFeatures.Source) && source is not IStringProject { Settings.KeepEmpty: true };
        var missing = showsGaps ? MissingText.Empty : MissingText.Omit;
        return CatalogFile.Render(catalog, new WriteOptions { Format = format, Missing = missing });
    }

    private static CatalogEntry ToEntry(Unit unit, Language language, FormatFeatures features, bool isBilingual)
    {
        var entry = UnitEntries.ToEntry(unit, unit[language].Text, isBilingual);

        // A translator's tool should show what needs another look. A format with no such mark would drop a draft instead.
        entry.State = unit.IsOutdated(language) && features.HasFlag(FormatFeatures.Drafts) ? TranslationState.Draft : unit[language].State;
        if (features.HasFlag(FormatFeatures.Notes))
        {
            var limit = unit.MaxLength is { } length ? FormattableString.Invariant($"At most {length} characters.") : null;
            foreach (var note in $"{unit.Description}\n{limit}".Split('\n', StringSplitOptions.RemoveEmptyEntries))
            {
                entry.Notes.Add(note);
            }
        }

        return entry;
    }
}
