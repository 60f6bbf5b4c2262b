namespace Koine;

/// <summary>How <see cref="CatalogMerger"/> brings a catalog up to date.</summary>
public sealed record MergeOptions
{
    /// <summary>The options that apply unless others are given.</summary>
    public static MergeOptions Default { get; } = new();

    /// <summary>Whether a new message gets the translation of a similar one as a draft, in a format that can mark drafts.</summary>
    public bool NearMatches { get; init; } = true;

    /// <summary>Whether messages that the template lacks are deleted, obsolete ones included. Otherwise no translation ever is.</summary>
    public bool RemoveUnused { get; init; }

    /// <summary>Other catalogs to take translations from, the most trusted first. Those in another language are passed over.</summary>
    public IReadOnlyList<Catalog> Compendia { get; init; } = [];

    /// <summary>What a new key gets in a monolingual format such as JSON, which cannot say that a text is missing.</summary>
    public MissingText NewText { get; init; } = MissingText.Empty;

    /// <summary>What the file to be written can hold. If null, what the catalog's own file can, or else everything.</summary>
    public FormatFeatures? Features { get; init; }
}
