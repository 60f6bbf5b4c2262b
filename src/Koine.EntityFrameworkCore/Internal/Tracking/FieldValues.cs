namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// One row's slots of one field, in memory. It gives them the meaning that <see cref="RowSql"/> and <see cref="RowWrite"/> do.
/// </summary>
internal sealed class FieldValues(TranslatedField translated, LanguageSnapshot languages)
{
    private readonly Dictionary<string, object> _slots = [];

    /// <summary>The language whose text the original column borrows; null if it holds the default language.</summary>
    public string? Origin => (string?)this[Slot.Origin];

    public object? this[string language]
    {
        get => _slots.GetValueOrDefault(language);
        set
        {
            if (value is null)
            {
                _slots.Remove(language);
            }
            else
            {
                _slots[language] = value;
            }
        }
    }

    private object? Original
    {
        get => this[Slot.OriginalColumn];
        set => this[Slot.OriginalColumn] = value;
    }

    private bool IsBag => translated.Kind == TranslatedKind.Attributes;

    /// <summary>The slots that decide visibility, in order. Hiding a row in the default language hides it in no other.</summary>
    public static IEnumerable<string> VisibilityChain(LanguageView view) =>
        view.Languages.Chain(view.Tag)
            .TakeWhile(language => language != view.Languages.Default)
            .DefaultIfEmpty(view.Tag)
            .Append(Slot.Elsewhere);

    public bool IsVisible(LanguageView view) =>
        VisibilityChain(view).Select(language => this[language]).OfType<bool>().FirstOrDefault(true);

    public object? Own(string language)
    {
        if (language != languages.Default)
        {
            return IsBag ? Localizable(this[language]) : this[language];
        }

        return Origin is not null ? null : IsBag ? Localizable(Original) : Original;
    }

    public object? Shown(LanguageView view)
    {
        var chain = view.ChainOf(translated);
        var translations = chain.Where(language => language != languages.Default)
            .Select(language => this[language])
            .OfType<object>()
            .ToList();
        if (IsBag)
        {
            return Enumerable.Reverse(translations).Aggregate(Original, (bag, own) => AttributeBag.Merge((string?)bag, (string)own));
        }

        var endsOnOriginal = chain[^1] == languages.Default && view.ShowsBorrowedText(translated);
        if (endsOnOriginal && (view.IsDefault || translated.Options.Marker is null))
        {
            return translations.FirstOrDefault() ?? Original;
        }

        return translations.FirstOrDefault() ?? (view.IsDefault ? Own(view.Tag) : null) ?? (Original is null ? null : translated.StandIn);
    }

    /// <summary>These values after some edits.</summary>
    public FieldValues With(IEnumerable<Edit> edits)
    {
        var result = new FieldValues(translated, languages);
        foreach (var (language, value) in _slots)
        {
            result[language] = value;
        }

        foreach (var edit in edits)
        {
            result.Apply(edit);
        }

        return result;
    }

    /// <summary>Gives the original column of a new row a text, if it lacks the default language, so that every reader sees one.</summary>
    public FieldValues BorrowFrom(string authorsLanguage)
    {
        if (translated.Column is null || Origin is not null || Own(languages.Default) is not null)
        {
            return this;
        }

        // A property that may be null stays so, unless its author filled it in.
        var candidates = translated.Property.IsNullable || IsBag ? [authorsLanguage] : languages.Tags.Prepend(authorsLanguage);
        if (candidates.FirstOrDefault(language => Own(language) is not null) is { } lender)
        {
            Original = IsBag ? AttributeBag.Merge((string?)Original, (string?)this[lender]) : this[lender];
            this[Slot.Origin] = lender;
        }

        return this;
    }

    /// <summary>The edits that give an empty row these values. The order is fixed, so that like rows share a statement.</summary>
    public IEnumerable<Edit> ToEdits()
    {
        var slots = translated.Slots(languages).Where(slot => this[slot.Language] is not null);
        return (translated.Column is null ? slots : slots.Prepend(translated.Original)).Select(slot => Edit.Set(slot, this[slot.Language]));
    }

    private string? Localizable(object? bag) => AttributeBag.Difference(null, (string?)bag, translated.IsLocalizable);

    private void Apply(Edit edit)
    {
        var language = edit.Slot.Language;
        this[language] = edit.Kind == EditKind.Merge ? AttributeBag.Merge((string?)this[language], (string?)edit.Value) : edit.Value;
        if (language == Origin && (edit.Value is not null || (translated.Property.IsNullable && !IsBag)))
        {
            Original = IsBag ? AttributeBag.Merge((string?)Original, (string?)edit.Value) : edit.Value;
        }
        else if (language == Origin)
        {
            this[Slot.Origin] = null;
        }
    }
}
