namespace Koine.Admin.Grid;

/// <summary>Turns a text into the inputs of its editor, and what was typed in them back into a text.</summary>
internal static class TextForms
{
    /// <summary>The name of the one input of a text that has no plural forms.</summary>
    public const string Single = "text";

    private const int ExampleCount = 4;

    public static List<TextForm> InputsFor(Unit unit, Language language, Language sourceLanguage)
    {
        var stored = unit[language].Text;
        if (!unit.IsPlural)
        {
            return [new TextForm(Single, ValueOf(stored, PluralCategory.Other), ValueOf(unit.Source, PluralCategory.Other), [], false)];
        }

        var rules = RulesOf(unit, language);
        return [.. CategoriesOf(unit, language).Select(category => new TextForm(
            category.ToKeyword(),
            stored?.Plurals is { } plurals ? plurals[category] ?? "" : category == rules.CountingCategories[0] ? stored?.Text ?? "" : "",
            ValueOf(unit.Source, NearestCategory(category, rules, RulesOf(unit, sourceLanguage))),
            [.. rules.Examples(category).Take(ExampleCount)],
            IsOptional: !rules.CountingCategories.Contains(category)))];
    }

    /// <summary>The text that the inputs spell; null if all were emptied. A form that was not touched stays exactly as it is.</summary>
    public static UnitText? Read(Unit unit, Language language, Language sourceLanguage, IReadOnlyDictionary<string, string> typed)
    {
        var stored = unit[language].Text;
        var inputs = InputsFor(unit, language, sourceLanguage);
        var values = inputs.ConvertAll(input =>
            KeepLineEnds(typed.GetValueOrDefault(input.Name) ?? input.Value, input.Value, input.Source));
        if (values.SequenceEqual(inputs.Select(input => input.Value)))
        {
            return stored;
        }

        if (values.TrueForAll(value => value.Length == 0))
        {
            return null;
        }

        if (!unit.IsPlural)
        {
            return values[0];
        }

        // Changing the stored forms, rather than starting afresh, keeps gettext's numbering and any form beyond it.
        var plurals = stored?.Plurals ?? new PluralTexts();
        foreach (var (category, value) in CategoriesOf(unit, language).Zip(values))
        {
            plurals = (plurals[category] ?? "") == value ? plurals : plurals.With(category, value.Length > 0 ? value : null);
        }

        return new UnitText(plurals);
    }

    /// <summary>A text as the values of the inputs, by name, for a script to fill them with.</summary>
    public static Dictionary<string, string> ToValues(UnitText? text) => text?.Plurals is { } plurals
        ? plurals.Categories.ToDictionary(category => category.ToKeyword(), category => plurals[category]!)
        : new() { [Single] = text?.Text ?? "" };

    /// <summary>A browser turns every line end into a line feed. This turns them back.</summary>
    public static string KeepLineEnds(string typed, string stored, string source)
    {
        if (typed == WithLineFeeds(stored))
        {
            return stored;
        }

        var model = stored.Contains('\n') ? stored : source;
        var usesCrLf = model.Contains('\n') && model.AsSpan().Count('\n') == model.AsSpan().Count("\r\n");
        return usesCrLf ? WithLineFeeds(typed).Replace("\n", "\r\n") : typed;
    }

    private static string WithLineFeeds(string text) => text.Replace("\r\n", "\n").Replace('\r', '\n');

    private static PluralRules RulesOf(Unit unit, Language language) =>
        unit.IsOrdinal ? PluralRules.Ordinal(language) : PluralRules.Cardinal(language);

    private static IEnumerable<PluralCategory> CategoriesOf(Unit unit, Language language) =>
        RulesOf(unit, language).Categories.Union(unit[language].Text?.Plurals?.Categories ?? []).Order();

    // The source form for the same numbers. The largest example decides: Russian "one" also serves 21, so it must show the number.
    private static PluralCategory NearestCategory(PluralCategory category, PluralRules rules, PluralRules sourceRules) =>
        rules.Examples(category) is [.., var largest] ? sourceRules.Select(largest) : category;

    private static string ValueOf(UnitText? text, PluralCategory category) =>
        text?.Text ?? text?.Plurals?.Resolve(category) ?? text?.Texts.LastOrDefault() ?? "";
}

/// <summary>One input of a text's editor.</summary>
/// <param name="Name">A plural keyword, or <see cref="TextForms.Single"/>.</param>
/// <param name="Value">What is stored.</param>
/// <param name="Source">What copying the source puts in it.</param>
/// <param name="Examples">Numbers that choose this form.</param>
/// <param name="IsOptional">Whether everyday counts never choose it.</param>
internal sealed record TextForm(string Name, string Value, string Source, IReadOnlyList<decimal> Examples, bool IsOptional);
