namespace Koine.EntityFrameworkCore.Internals;

/// <summary>What a column's constraints do for the default language, these checks do for the others, before anything is written.</summary>
internal static class EditChecks
{
    public static void CheckView(LanguageView view)
    {
        if (view.IsSubstitute)
        {
            throw new InvalidOperationException(
                $"The language asked for is not among {string.Join(", ", view.Languages.Tags)}, so {view} was shown instead, and saving " +
                "this text would overwrite it. Add the language to the LanguageSet, or use one that is configured.");
        }
    }

    public static void CheckPlace(Slot slot, LanguageSnapshot languages)
    {
        var layout = slot.Field.Table.Layout;
        var isNewLanguage = languages != languages.Schema && !slot.IsOriginalColumn && !slot.Field.Slots(languages.Schema).Contains(slot);
        if (isNewLanguage && (!layout.Holds(slot, languages) || (slot.Field.Options.IsUnique && layout is InRowLayout)))
        {
            var lacking = layout.Holds(slot, languages) ? "unique index" : "column";
            throw new InvalidOperationException(
                $"'{slot.Language}' was added while the application runs, and '{slot.Field}' has no {lacking} for it. That needs a " +
                "migration: list the language in the LanguageSet at start-up, then run 'dotnet ef migrations add' and apply it.");
        }
    }

    public static bool IsRequired(TranslatedField field, string language, LanguageSnapshot languages) =>
        field.Options.Required.Any(required => languages.Find(required) == language);

    /// <summary>Says what is wrong with an edit; null if nothing is.</summary>
    public static string? ProblemWith(Edit edit, LanguageSnapshot languages)
    {
        var field = edit.Slot.Field;
        if (edit.Slot.IsOrigin || field.Kind == TranslatedKind.Visibility)
        {
            return null;
        }

        var language = edit.Slot.IsOriginalColumn ? languages.Default : edit.Slot.Language;
        if (edit.Kind == EditKind.Remove)
        {
            return IsRequired(field, language, languages) ? Missing(field, language) : null;
        }

        // The original column keeps its own rules, whatever the database makes of them.
        if (edit.Slot.IsOriginalColumn || field.Kind != TranslatedKind.Value || field.Property.GetMaxLength() is not (> 0 and var limit))
        {
            return null;
        }

        var length = field.Mapping.ToProvider(edit.Value) is string text && text.Length > limit ? text.EnumerateRunes().Count() : 0;
        return length > limit
            ? $"The '{language}' value of '{field}' has {length} characters, but its limit is {limit}. Shorten it."
            : null;
    }

    public static string Missing(TranslatedField field, string language) =>
        $"'{field}' is required in '{language}'. Give it a value with SetTranslation.";
}
