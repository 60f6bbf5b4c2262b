namespace Koine.Formats;

/// <summary>A file keeps its own order unless someone has changed the order of its catalog.</summary>
internal static class EntryOrder
{
    /// <summary>Tells whether the entries that two catalogs share stand in a different order.</summary>
    public static bool IsChanged(Catalog catalog, Catalog original) => !Shared(catalog, original).SequenceEqual(Shared(original, catalog));

    private static IEnumerable<MessageKey> Shared(Catalog ordered, Catalog other) =>
        ordered.Entries.Select(entry => entry.Key).Where(key => other.Find(key) is not null);
}
