namespace Koine.Checks;

/// <summary>One catalog, as a <see cref="CatalogRule"/> sees it. Rules must not change it.</summary>
public sealed class CheckedCatalog
{
    internal CheckedCatalog(
        Catalog catalog,
        Catalog? source,
        EntryPairs pairs,
        IReadOnlyList<CheckedMessage> messages,
        CheckOptions options)
    {
        Catalog = catalog;
        Source = source;
        Pairs = pairs;
        Messages = messages;
        Options = options;
    }

    /// <summary>The catalog.</summary>
    public Catalog Catalog { get; }

    /// <summary>The catalog of the source language; null if there is none, or if this is it.</summary>
    public Catalog? Source { get; }

    /// <summary>The messages that have a text, each with its source.</summary>
    public IReadOnlyList<CheckedMessage> Messages { get; }

    internal EntryPairs Pairs { get; }

    internal CheckOptions Options { get; }

    internal bool IsSource { get; init; }

    /// <summary>
    /// Whether a parent language has a catalog too, as French has for fr-CA, so that this one need only hold what differs.
    /// </summary>
    internal bool HasParent { get; init; }
}
