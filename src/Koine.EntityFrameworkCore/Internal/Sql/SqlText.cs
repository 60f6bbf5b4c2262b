namespace Koine.EntityFrameworkCore.Internals;

internal static class SqlText
{
    // SQLite allows 500 terms in one compound SELECT.
    private const int MaxUnionTerms = 400;

    /// <summary>The union of some queries; null if there are none.</summary>
    public static string? UnionAll(IReadOnlyList<string> selects) => selects.Count switch
    {
        0 => null,
        <= MaxUnionTerms => string.Join("\nUNION ALL ", selects),
        _ => UnionAll([.. selects.Chunk(MaxUnionTerms).Select(chunk => $"SELECT * FROM ({UnionAll(chunk)}) AS part")]),
    };
}
