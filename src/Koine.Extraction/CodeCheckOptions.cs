namespace Koine.Extraction;

/// <summary>What <see cref="CodeChecker"/> reads, and what it lets pass. In patterns, <c>*</c> stands for any characters.</summary>
public sealed record CodeCheckOptions
{
    /// <summary>Which files to read, and what to look for in them.</summary>
    public ExtractionOptions Extraction { get; init; } = new();

    /// <summary>Patterns of keys that are used outside the code, such as by a server or a database.</summary>
    public IReadOnlyList<string> UsedKeys { get; init; } = [];

    /// <summary>Patterns of whole texts that may stay untranslated, such as the product's name.</summary>
    public IReadOnlyList<string> IgnoredTexts { get; init; } = [];

    /// <summary>The paths of catalogs that are scripts, and would otherwise seem to use every key they define.</summary>
    internal IReadOnlyList<string> CatalogFiles { get; init; } = [];
}
