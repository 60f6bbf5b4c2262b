using Koine.EntityFrameworkCore.Internals;

namespace Koine;

/// <summary>Configures one translated property.</summary>
public sealed class TranslatedPropertyBuilder
{
    private readonly IMutableProperty _property;

    internal TranslatedPropertyBuilder(IMutableProperty property) => _property = property;

    /// <summary>
    /// Never shows another language. A missing translation reads as null or, if the property is required, as <c>""</c>,
    /// <c>0</c> or <c>false</c>.
    /// </summary>
    public TranslatedPropertyBuilder WithoutFallback() => FallBackTo();

    /// <summary>
    /// Replaces the fallback chain for this property: after the reader's language, these are tried in order, and no others.
    /// List the default language to end on the original text.
    /// </summary>
    public TranslatedPropertyBuilder FallBackTo(params IEnumerable<string> languages) => SetLanguages(Annotations.Fallbacks, languages);

    /// <summary>Shows <paramref name="marker"/> where the default language would stand in for a missing translation.</summary>
    public TranslatedPropertyBuilder MarkMissing(string marker = "[MISSING TRANSLATION]") => Set(Annotations.Marker, marker);

    /// <summary>Refuses to add a row without these languages, and to remove them from a row.</summary>
    public TranslatedPropertyBuilder Require(params IEnumerable<string> languages) => SetLanguages(Annotations.Required, languages);

    /// <summary>Sorts by the alphabet of the language shown, so that Österreich stands among the O's in German.</summary>
    public TranslatedPropertyBuilder OrderByAlphabet() => Set(Annotations.Alphabet, true);

    /// <summary>Indexes the displayed value, for ordering and equality, in these languages or else in all. Needs a migration.</summary>
    public TranslatedPropertyBuilder HasIndex(params IEnumerable<string> languages) => SetLanguages(Annotations.Indexed, languages);

    /// <summary>Makes the database refuse two rows with the same value in one language. Needs a migration.</summary>
    public TranslatedPropertyBuilder IsUnique() => Set(Annotations.Unique, true);

    /// <summary>
    /// Sets the name that translations are stored under, which is otherwise the original column's name: the JSON key,
    /// the stem of <c>Name_de</c>, the side table's column, or the shared table's field.
    /// </summary>
    public TranslatedPropertyBuilder HasStorageName(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return Set(Annotations.StorageName, name);
    }

    /// <summary>Names one language's column under <see cref="TranslationStorage.Columns"/>.</summary>
    public TranslatedPropertyBuilder HasColumnName(string language, string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return Set(Annotations.ColumnNamePrefix + Language.Parse(language).Tag, name);
    }

    private TranslatedPropertyBuilder SetLanguages(string annotation, IEnumerable<string> languages) =>
        Set(annotation, languages.Select(language => Language.Parse(language).Tag).ToArray());

    private TranslatedPropertyBuilder Set(string annotation, object value)
    {
        _property.SetAnnotation(annotation, value);
        return this;
    }
}
