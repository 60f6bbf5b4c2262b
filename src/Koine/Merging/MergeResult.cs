namespace Koine;

/// <summary>A merged catalog, and what happened to its messages.</summary>
public sealed class MergeResult
{
    internal MergeResult(Catalog catalog) => Catalog = catalog;

    /// <summary>The catalog, up to date with the template.</summary>
    public Catalog Catalog { get; }

    /// <summary>Messages that were there before and need no new look.</summary>
    public int Kept { get; internal set; }

    /// <summary>New messages for which no translation was found.</summary>
    public int Added { get; internal set; }

    /// <summary>Messages that now have a draft, because their source changed or resembles another.</summary>
    public int Drafted { get; internal set; }

    /// <summary>Obsolete entries that are in use again.</summary>
    public int Revived { get; internal set; }

    /// <summary>Messages whose translation came from a compendium.</summary>
    public int FromCompendia { get; internal set; }

    /// <summary>Messages that have become obsolete.</summary>
    public int Obsoleted { get; internal set; }

    /// <summary>Messages that the template lacks, and that stay because the format has no obsolete entries.</summary>
    public int Unused { get; internal set; }

    /// <summary>The entries with a translation or a comment that <see cref="MergeOptions.RemoveUnused"/> deleted.</summary>
    public IList<CatalogEntry> Removed { get; } = new List<CatalogEntry>();

    /// <summary>What needs a look but could not be marked in the catalog.</summary>
    public IList<Diagnostic> Diagnostics { get; } = new List<Diagnostic>();
}
