using System.Globalization;

namespace Koine.Strings.Storage;

/// <summary>Ids, versions and cursors are numbers in the database and opaque texts outside it.</summary>
internal static class Numbers
{
    public static string Format(long number) => number.ToString(CultureInfo.InvariantCulture);

    public static long? Parse(string? text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    public static long[] ParseAll(IEnumerable<string?> texts) => [.. texts.Select(Parse).OfType<long>().Distinct()];

    /// <summary>Checks a page's size, and reads where it starts.</summary>
    public static long? ParseCursor(string? after, int limit)
    {
        if (limit is < 1 or > UnitQuery.MaxLimit)
        {
            throw StringStoreException.Invalid($"A page holds 1 to {UnitQuery.MaxLimit} items, not {limit}. Choose a limit in that range.");
        }

        return after is null ? null : Parse(after) ?? throw StringStoreException.Invalid(
            $"'{after}' is not the start of a page. Pass what the page before gave as next, or nothing for the first page.");
    }

    /// <summary>Makes a page from rows that were fetched with one to spare, which tells that another page follows.</summary>
    public static Paged<T> ToPage<T>(IReadOnlyList<T> items, int limit, Func<T, string> idOf) =>
        items.Count > limit ? new([.. items.Take(limit)], idOf(items[limit - 1])) : new(items, null);
}
