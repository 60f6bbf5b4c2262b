namespace Koine.EntityFrameworkCore.Internals;

/// <summary>What <see cref="TranslatedPropertyBuilder"/> recorded for a property.</summary>
internal sealed class FieldOptions(IReadOnlyAnnotatable? source)
{
    public static FieldOptions None { get; } = new(null);

    /// <summary>The property's own chain; null to follow the language set, and empty for no fallback.</summary>
    public string[]? Fallbacks { get; } = source?[Annotations.Fallbacks] as string[];

    public string? Marker { get; } = source?[Annotations.Marker] as string;

    public string[] Required { get; } = source?[Annotations.Required] as string[] ?? [];

    public bool OrdersByAlphabet { get; } = source?[Annotations.Alphabet] is true;

    /// <summary>The indexed languages; null for none, and empty for all.</summary>
    public string[]? Indexed { get; } = source?[Annotations.Indexed] as string[];

    public bool IsUnique { get; } = source?[Annotations.Unique] is true;

    public string? Collation { get; } = source?[Annotations.Collation] as string;

    /// <summary>The localizable keys of an attribute bag; null for any other property.</summary>
    public string[]? Attributes { get; } = source?[Annotations.Attributes] as string[];

    public IEnumerable<string> NamedLanguages => Required.Concat(Fallbacks ?? []).Concat(Indexed ?? []);

    public string? ColumnNameFor(string language) => source?[Annotations.ColumnNamePrefix + language] as string;

    public bool IsIndexedIn(string language, LanguageSnapshot languages) =>
        Indexed is [] || Indexed?.Any(indexed => languages.Find(indexed) == language) == true;
}
