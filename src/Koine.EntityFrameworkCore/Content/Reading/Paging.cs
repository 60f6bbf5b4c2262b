using System.Globalization;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>What all of a source's lists do alike.</summary>
internal static class Paging
{
    public static void CheckLimit(int limit)
    {
        if (limit is < 1 or > UnitQuery.MaxLimit)
        {
            throw new ArgumentException($"A page cannot hold {limit} items. Use a limit from 1 to {UnitQuery.MaxLimit}.");
        }
    }

    public static ArgumentException BadCursor() =>
        new("'after' is not a place in this list. Pass the 'next' of the page before, or leave it out to start over.");

    public static long? ParseNumber(string? after) => after switch
    {
        null => null,
        _ => long.TryParse(after, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : throw BadCursor(),
    };

    /// <summary>Makes a page of items that were read with one to spare.</summary>
    public static Paged<T> ToPage<T>(List<T> items, int limit, Func<T, string> cursorOf) =>
        items.Count > limit ? new Paged<T>(items[..limit], cursorOf(items[limit - 1])) : new Paged<T>(items, null);

    /// <summary>The condition that one of some texts has what is searched for in it.</summary>
    public static string Search(RowQuery rows, string search, IEnumerable<string> texts)
    {
        if (!ValueRules.IsStorable(search))
        {
            return "FALSE";
        }

        var part = rows.Arguments.Add(search);
        return Any(texts.Select(text => rows.Sql.Contains(text, part)));
    }

    public static string Any(IEnumerable<string> conditions) => $"({string.Join(" OR ", conditions.DefaultIfEmpty("FALSE"))})";
}
