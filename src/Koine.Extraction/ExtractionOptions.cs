namespace Koine.Extraction;

/// <summary>Which files to read, and what to look for in them.</summary>
public sealed record ExtractionOptions
{
    /// <summary>Functions, indexers and attributes to look for besides the usual ones. One with a usual name replaces it.</summary>
    public IReadOnlyList<Keyword> Keywords { get; init; } = [];

    /// <summary>Whether the usual functions of each language are looked for.</summary>
    public bool UsesDefaultKeywords { get; init; } = true;

    /// <summary>A comment that begins with one of these, in any letter case, is a note for translators.</summary>
    public IReadOnlyList<string> CommentTags { get; init; } = ["Translators"];

    /// <summary>How to read files by the end of their name, such as <c>.tpl</c>, besides or instead of the usual way.</summary>
    public IReadOnlyDictionary<string, SourceKind> Extensions { get; init; } = new Dictionary<string, SourceKind>();

    /// <summary>The library behind <c>translate</c> in HTML. If null, the nearest package.json tells, or else the markup.</summary>
    public HtmlLibrary? HtmlLibrary { get; init; }

    /// <summary>Files and folders to leave out, written as in a .gitignore in <see cref="BaseFolder"/>.</summary>
    public IReadOnlyList<string> Exclude { get; init; } = [];

    /// <summary>Whether files that git ignores are left out. A file that is named itself is always read.</summary>
    public bool UsesGitIgnore { get; init; } = true;

    /// <summary>The folder that references and <see cref="Exclude"/> start from; null for the current folder.</summary>
    public string? BaseFolder { get; init; }

    /// <summary>The encoding of files that neither mark nor declare one; null for UTF-8.</summary>
    public string? Encoding { get; init; }

    /// <summary>How much input to accept.</summary>
    public Limits Limits { get; init; } = Limits.Default;
}
