namespace Koine.Workbooks;

/// <summary>How to extract and translate a workbook's texts.</summary>
public sealed record WorkbookOptions
{
    /// <summary>The options that apply unless others are given.</summary>
    public static WorkbookOptions Default { get; } = new();

    /// <summary>The source texts that may be touched; null for all.</summary>
    public IReadOnlyCollection<string>? Only { get; init; }

    /// <summary>Whether drafts (fuzzy entries) count as translations.</summary>
    public bool IncludeDrafts { get; init; }

    /// <summary>The language of the master workbook, if the catalog does not tell. Translating back records it.</summary>
    public Language? SourceLanguage { get; init; }

    /// <summary>How much input to accept.</summary>
    public Limits Limits { get; init; } = Limits.Default;
}
