namespace Koine;

/// <summary>How to write a catalog.</summary>
public sealed record WriteOptions
{
    /// <summary>The options that apply unless others are given.</summary>
    public static WriteOptions Default { get; } = new();

    /// <summary>The format to write. If null, it comes from the file's name, or else from the catalog's origin.</summary>
    public ICatalogFormat? Format { get; init; }

    /// <summary>The path or name of the output, which diagnostics cite.</summary>
    public string? FileName { get; init; }

    /// <summary>Whether a format with no mark for drafts gets them as ordinary translations. Otherwise they count as missing.</summary>
    public bool IncludeDrafts { get; init; }

    /// <summary>Whether the file is only for an application to load. Leaving out comments and drafts is then not reported.</summary>
    public bool IsForRunTime { get; init; }

    /// <summary>What a monolingual or compiled format gets for a missing translation.</summary>
    public MissingText Missing { get; init; }

    /// <summary>The column at which PO lines wrap; 0 for never. If null, as in the original file, or else 79 like gettext.</summary>
    public int? LineWidth { get; init; }

    /// <summary>Whether an MO file is written with the most significant byte first. If null, as the original was, or else not.</summary>
    public bool? BigEndian { get; init; }

    /// <summary>The AngularJS module that a <c>translations.js</c> attaches to.</summary>
    public string AngularModule { get; init; } = "gettext";

    /// <summary>The table to write into. If null, the one that a catalog was read from.</summary>
    internal CatalogOrigin? Table { get; init; }
}
