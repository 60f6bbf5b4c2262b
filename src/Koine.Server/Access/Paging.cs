namespace Koine.Server.Access;

/// <summary>Cuts a short list into pages that stay right while items come and go.</summary>
internal static class Paging
{
    public const int DefaultLimit = 50;
    public const int MaxLimit = UnitQuery.MaxLimit;

    public static Paged<T> Page<T>(IEnumerable<T> items, Func<T, string> keyOf, string? after, int limit)
    {
        if (limit is < 1 or > MaxLimit)
        {
            throw AccessException.Invalid($"A page has from 1 to {MaxLimit} items. Change the limit.");
        }

        var rest = items.Where(item => string.CompareOrdinal(keyOf(item), after) > 0).OrderBy(keyOf, StringComparer.Ordinal).ToList();
        return rest.Count > limit ? new Paged<T>(rest[..limit], keyOf(rest[limit - 1])) : new Paged<T>(rest, Next: null);
    }
}
