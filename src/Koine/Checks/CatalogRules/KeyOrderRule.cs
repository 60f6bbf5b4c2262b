namespace Koine.Checks;

internal sealed class KeyOrderRule() : CatalogRule("key-order", null, "Keys are not in alphabetical order, or in that of the source.")
{
    /// <summary>The entries in the order that the rule asks for.</summary>
    public static List<CatalogEntry> Sort(Catalog catalog, Catalog? source, CheckOptions options) =>
        [.. catalog.Entries.Order(ComparerFor(source, options))];

    public override IEnumerable<Fault> Check(CheckedCatalog catalog)
    {
        var comparer = ComparerFor(catalog.Source, catalog.Options);
        var entries = catalog.Catalog.Entries;
        for (var index = 1; index < entries.Count; index++)
        {
            var entry = entries[index];
            if (comparer.Compare(entries[index - 1], entry) > 0)
            {
                yield return new Fault(
                    $"The key {Phrases.Quote(entry.Key.Name)} belongs before {Phrases.Quote(entries[index - 1].Key.Name)}.")
                {
                    Key = entry.Key,
                    Span = entry.Location,
                };
            }
        }
    }

    internal override bool IsAskedFor(CheckOptions options) => options.KeyOrder is not null;

    private static Comparer<CatalogEntry> ComparerFor(Catalog? source, CheckOptions options)
    {
        if (options.KeyOrder != KeyOrder.Source)
        {
            return Comparer<CatalogEntry>.Create((left, right) => ComparePaths(left.Key, right.Key, CompareNames));
        }

        // Groups are ranked as well as messages, so that a key which the source lacks goes last in its own group.
        var ranks = new Dictionary<MessageKey, int>();
        foreach (var key in source?.Entries.Select(entry => entry.Key) ?? [])
        {
            for (var step = 0; step < key.Path.Count; step++)
            {
                ranks.TryAdd(Prefix(key, step), ranks.Count);
            }
        }

        int CompareRanks(MessageKey left, MessageKey right, int step) =>
            ranks.GetValueOrDefault(Prefix(left, step), int.MaxValue).CompareTo(ranks.GetValueOrDefault(Prefix(right, step), int.MaxValue))
                is not 0 and var order ? order : CompareNames(left, right, step);

        return Comparer<CatalogEntry>.Create((left, right) => source is null ? 0 : ComparePaths(left.Key, right.Key, CompareRanks));
    }

    private static MessageKey Prefix(MessageKey key, int step) => new(key.Path.Take(step + 1));

    private static int ComparePaths(MessageKey left, MessageKey right, Func<MessageKey, MessageKey, int, int> compareStep)
    {
        for (var step = 0; step < Math.Min(left.Path.Count, right.Path.Count); step++)
        {
            if (left.Path[step] != right.Path[step])
            {
                return left.Path[step].Index is { } index && right.Path[step].Index is { } other
                    ? index.CompareTo(other)
                    : compareStep(left, right, step);
            }
        }

        return left.Path.Count.CompareTo(right.Path.Count);
    }

    private static int CompareNames(MessageKey left, MessageKey right, int step) =>
        StringComparer.OrdinalIgnoreCase.Compare(left.Path[step].Name, right.Path[step].Name) is not 0 and var order
            ? order
            : string.CompareOrdinal(left.Path[step].Name, right.Path[step].Name);
}
