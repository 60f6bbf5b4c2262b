namespace Koine.Strings.Storage;

/// <summary>Keeps plural forms in one column, as JSON.</summary>
internal static class StoredText
{
    public static UnitText? Decode(string? text, string? plurals) =>
        plurals is not null ? new UnitText(DecodePlurals(plurals)) : text is not null ? new UnitText(text) : null;

    public static string? EncodePlurals(PluralTexts? plurals)
    {
        if (plurals is null)
        {
            return null;
        }

        // Numbered forms are kept with their rule, so that an exported PO file has exactly the forms that the imported one had.
        var named = plurals.FormsAreComplete ? null : plurals.Categories.ToDictionary(PluralKeywords.ToKeyword, form => plurals[form]!);
        return StoreJson.Write(new Plurals(named, plurals.Forms, plurals.Numbering?.Rule.ToString(), plurals.Numbering?.Language?.Tag));
    }

    private static PluralTexts DecodePlurals(string json)
    {
        var stored = StoreJson.Read<Plurals>(json);
        var plurals = stored.Forms is null ? new PluralTexts() : new PluralTexts([.. stored.Forms], Numberings.For(stored));
        foreach (var (keyword, text) in stored.Named ?? [])
        {
            plurals = PluralKeywords.TryParse(keyword, out var category) ? plurals.With(category, text) : plurals;
        }

        return plurals;
    }

    private sealed record Plurals(Dictionary<string, string>? Named, IReadOnlyList<string>? Forms, string? Rule, string? Language);

    // Working out what a rule's forms mean is slow, and rows that are read together share their rule.
    private static class Numberings
    {
        [ThreadStatic]
        private static PluralNumbering? _last;

        public static PluralNumbering For(Plurals stored)
        {
            if (_last is null || _last.Header != stored.Rule || _last.Language?.Tag != stored.Language)
            {
                _last = new PluralNumbering
                {
                    Header = stored.Rule,
                    Language = stored.Language is null ? null : Language.Parse(stored.Language),
                };
            }

            return _last;
        }
    }
}
