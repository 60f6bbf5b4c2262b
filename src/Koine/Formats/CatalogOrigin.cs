namespace Koine;

/// <summary>The file that a catalog came from, kept so that writing it again preserves all that the model has no word for.</summary>
/// <param name="Format">The format it was read as.</param>
/// <param name="Input">The file as it was read.</param>
/// <param name="Options">The options it was read with.</param>
public sealed record CatalogOrigin(ICatalogFormat Format, CatalogInput Input, ReadOptions Options)
{
    /// <summary>What only the file holds, so that a conversion can say what it leaves behind: a plural noun, and where.</summary>
    internal IReadOnlyList<(string What, MessageKey Key)>? Extras { get; init; }

    /// <summary>If the file has parts that number their messages apart, as XLIFF may, the name of each message's part.</summary>
    internal IReadOnlyDictionary<MessageKey, string>? Parts { get; init; }
}
