namespace Koine;

/// <summary>How to read a catalog. What is left null comes from the file's name and content.</summary>
public sealed record ReadOptions
{
    /// <summary>The options that apply unless others are given.</summary>
    public static ReadOptions Default { get; } = new();

    /// <summary>The format of the file.</summary>
    public ICatalogFormat? Format { get; init; }

    /// <summary>The language of the file, or the language to pick from a file that holds several.</summary>
    public Language? Language { get; init; }

    /// <summary>The language of the source texts. In a table, that language's column becomes the source of the others.</summary>
    public Language? SourceLanguage { get; init; }

    /// <summary>The encoding of a file that has no byte-order mark, such as <c>windows-1252</c>. It overrides a declared one.</summary>
    public string? Encoding { get; init; }

    /// <summary>How much input to accept.</summary>
    public Limits Limits { get; init; } = Limits.Default;
}
