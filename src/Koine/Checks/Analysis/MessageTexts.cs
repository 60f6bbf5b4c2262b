namespace Koine.Checks;

/// <summary>All texts of one message in one language.</summary>
internal sealed class MessageTexts
{
    private MessageTexts(Dialect dialect, IReadOnlyList<AnalyzedText> forms, bool isPlural)
    {
        Dialect = dialect;
        Forms = forms;
        IsPlural = isPlural;
    }

    public Dialect Dialect { get; }

    /// <summary>At least one text. The most general is last.</summary>
    public IReadOnlyList<AnalyzedText> Forms { get; }

    public bool IsPlural { get; }

    /// <summary>Whether the forms stand between vue-i18n's pipes, where only their number tells what they mean.</summary>
    public bool IsPiped { get; private init; }

    public static MessageTexts OfSource(CatalogEntry entry, Dialect dialect) => entry.SourcePlural is null
        ? OfText(entry.Source!, dialect)
        : new(
            dialect,
            [new(entry.Source!, dialect, PluralCategory.One), new(entry.SourcePlural, dialect, PluralCategory.Other)],
            isPlural: true);

    /// <summary>Null if the entry has no translation, not even an empty one.</summary>
    public static MessageTexts? OfTranslation(CatalogEntry entry, Dialect dialect)
    {
        if (entry.Plurals is not { } plurals)
        {
            return entry.Translation is null ? null : OfText(entry.Translation, dialect);
        }

        List<AnalyzedText> forms = [.. plurals.Categories.Select(category => new AnalyzedText(plurals[category]!, dialect, category))];
        return forms.Count == 0 ? null : new(dialect, forms, isPlural: true) { IsPiped = dialect.Syntax == MessageSyntax.VueI18n };
    }

    /// <summary>The text that a form in another language translates.</summary>
    public AnalyzedText FormFor(PluralCategory? category) =>
        (category is null ? null : Forms.FirstOrDefault(form => form.Category == category)) ?? Forms[^1];

    private static MessageTexts OfText(string text, Dialect dialect)
    {
        if (dialect.Syntax != MessageSyntax.VueI18n
            || !text.Contains('|')
            || Message.Parse(text, dialect.Syntax).Variants is not [_, _, ..] variants)
        {
            return new(dialect, [new AnalyzedText(text, dialect)], isPlural: false);
        }

        var forms = variants.Select((variant, index) => new AnalyzedText(variant, dialect, CategoryOfVariant(index, variants.Count)));
        return new(dialect, [.. forms], isPlural: true) { IsPiped = true };
    }

    private static PluralCategory CategoryOfVariant(int index, int count) => (index, count) switch
    {
        _ when index == count - 1 => PluralCategory.Other,
        (0, 2) => PluralCategory.One,
        (0, _) => PluralCategory.Zero,
        (1, _) => PluralCategory.One,
        (2, > 5) => PluralCategory.Two,
        _ => PluralCategory.Few,
    };
}
