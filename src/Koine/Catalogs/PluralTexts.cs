namespace Koine;

/// <summary>The texts of a message that depends on a number, by CLDR category. It never changes; methods return new texts.</summary>
/// <remarks>Texts from gettext also keep their numbered <see cref="Forms"/>, so that the file gets back exactly what it had.</remarks>
public sealed class PluralTexts : IEquatable<PluralTexts>
{
    private const int CategoryCount = (int)PluralCategory.Other + 1;

    private readonly string[]? _forms;
    private string?[]? _byCategory;

    /// <summary>Creates texts such as <c>new((PluralCategory.One, "file"), (PluralCategory.Other, "files"))</c>.</summary>
    public PluralTexts(params IEnumerable<(PluralCategory Category, string Text)> texts)
    {
        ArgumentNullException.ThrowIfNull(texts);
        _byCategory = new string?[CategoryCount];
        foreach (var (category, text) in texts)
        {
            _byCategory[(int)category] = text;
        }
    }

    internal PluralTexts(string[]? forms, PluralNumbering? numbering, string?[]? byCategory = null)
    {
        _forms = forms;
        _byCategory = byCategory;
        Numbering = numbering;
    }

    /// <summary>The categories that have a text, from zero to other.</summary>
    public IEnumerable<PluralCategory> Categories =>
        Enumerable.Range(0, CategoryCount).Select(index => (PluralCategory)index).Where(category => this[category] is not null);

    /// <summary>Every text, including gettext forms beyond the number that the header declares.</summary>
    public IEnumerable<string> Texts => ByCategory.OfType<string>().Concat(SurplusForms);

    /// <summary>The texts as gettext numbered them, empty ones included; null if they are not from gettext.</summary>
    public IReadOnlyList<string>? Forms => _forms;

    /// <summary>Whether any text is more than an empty string.</summary>
    public bool HasText => AnyText(_forms) || AnyText(_byCategory);

    internal PluralNumbering? Numbering { get; }

    /// <summary>Whether <see cref="Forms"/> holds every text. It does not once a category without a form has been given one.</summary>
    internal bool FormsAreComplete =>
        _forms is not null && (_byCategory is null || Categories.All(category => Numbering!.FormNamed(category) >= 0));

    internal IEnumerable<string> SurplusForms => _forms?.Skip(Numbering!.Rule.Count).Where(form => form.Length > 0) ?? [];

    private string?[] ByCategory => _byCategory ??= NameForms();

    /// <summary>The text of exactly this category; null if there is none, or gettext's form is empty.</summary>
    public string? this[PluralCategory category] => ByCategory[(int)category];

    /// <summary>Creates texts from gettext's numbered forms.</summary>
    /// <param name="forms">The texts of msgstr[0], msgstr[1] and so on.</param>
    /// <param name="rule">The catalog's Plural-Forms.</param>
    /// <param name="language">The catalog's language, whose categories name the forms.</param>
    public static PluralTexts FromForms(IEnumerable<string> forms, PluralForms rule, Language? language)
    {
        ArgumentNullException.ThrowIfNull(forms);
        ArgumentNullException.ThrowIfNull(rule);
        return new PluralTexts([.. forms], new PluralNumbering { Header = rule.ToString(), Language = language });
    }

    /// <summary>
    /// The text to show for a category: its own, or else that of the gettext form which serves its numbers, or else "other".
    /// Null if that text is missing.
    /// </summary>
    public string? Resolve(PluralCategory category) =>
        this[category] ?? this[Numbering?.Map.CategoryOf(Numbering.Map.FormOf(category)) ?? PluralCategory.Other];

    /// <summary>These texts with one replaced, added, or (for null) removed.</summary>
    public PluralTexts With(PluralCategory category, string? text)
    {
        string?[] byCategory = [.. ByCategory];
        byCategory[(int)category] = text;
        if (_forms is null || Numbering!.FormNamed(category) is not (>= 0 and var form))
        {
            return new PluralTexts(_forms, Numbering, byCategory);
        }

        string[] forms = [.. _forms, .. Enumerable.Repeat("", Math.Max(0, form + 1 - _forms.Length))];
        forms[form] = text ?? "";
        byCategory[(int)category] = text is "" ? null : text;
        return new PluralTexts(forms, Numbering, byCategory);
    }

    /// <summary>These texts with each one that is not empty passed through <paramref name="change"/>.</summary>
    public PluralTexts Transform(Func<string, string> change)
    {
        ArgumentNullException.ThrowIfNull(change);
        var forms = _forms?.Select(text => text.Length == 0 ? text : change(text)).ToArray();
        var byCategory = FormsAreComplete ? null : ByCategory.Select(text => string.IsNullOrEmpty(text) ? text : change(text)).ToArray();
        return new PluralTexts(forms, Numbering, byCategory);
    }

    /// <summary>Tells whether both have the same text for each category.</summary>
    public bool Equals(PluralTexts? other)
    {
        if (other is null)
        {
            return false;
        }

        var haveSameNumbering = Numbering?.Header == other.Numbering?.Header && Numbering?.Language == other.Numbering?.Language;
        return (haveSameNumbering && FormsAreComplete && other.FormsAreComplete && _forms.AsSpan().SequenceEqual(other._forms))
            || (ByCategory.AsSpan().SequenceEqual(other.ByCategory) && SurplusForms.SequenceEqual(other.SurplusForms));
    }

    /// <inheritdoc />
    public override bool Equals(object? obj) => Equals(obj as PluralTexts);

    /// <inheritdoc />
    public override int GetHashCode() => HashCode.Combine(this[PluralCategory.One], this[PluralCategory.Other]);

    /// <summary>Lists the texts, as in <c>one: file, other: files</c>.</summary>
    public override string ToString() => string.Join(", ", Categories.Select(category => $"{category.ToKeyword()}: {this[category]}"));

    private static bool AnyText(string?[]? texts) => texts is not null && Array.Exists(texts, text => !string.IsNullOrEmpty(text));

    private string?[] NameForms()
    {
        var byCategory = new string?[CategoryCount];
        for (var form = 0; form < _forms!.Length; form++)
        {
            if (_forms[form].Length > 0 && form < Numbering!.Rule.Count)
            {
                byCategory[(int)Numbering.Map.CategoryOf(form)] = _forms[form];
            }
        }

        return byCategory;
    }
}
