using System.Runtime.CompilerServices;

namespace Koine.Admin.Hosting;

/// <summary>Reads more units than one page holds.</summary>
internal static class UnitSourceExtensions
{
    public static IAsyncEnumerable<Unit> ReadAllAsync(this IUnitSource source, UnitQuery query, CancellationToken cancellationToken) =>
        source.ReadPagesAsync(query, cancellationToken).SelectMany(page => page);

    public static async IAsyncEnumerable<IReadOnlyList<Unit>> ReadPagesAsync(
        this IUnitSource source,
        UnitQuery query,
        [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        query = query with { Limit = UnitQuery.MaxLimit, After = null };
        do
        {
            var page = await source.QueryAsync(query, cancellationToken);
            yield return page.Items;
            query = query with { After = page.Next };
        }
        while (query.After is not null);
    }

    /// <summary>Those of some units that exist and pass a query's filters.</summary>
    public static async Task<List<Unit>> FindAsync(
        this IUnitSource source,
        IEnumerable<string> ids,
        UnitQuery query,
        CancellationToken cancellationToken)
    {
        var units = new List<Unit>();
        foreach (var chunk in ids.Distinct().Chunk(UnitQuery.MaxLimit))
        {
            var page = await source.QueryAsync(query with { Ids = chunk, Limit = chunk.Length, After = null }, cancellationToken);
            units.AddRange(page.Items);
        }

        return units;
    }
}
