namespace Koine;

/// <summary>A catalog that takes part in a sync.</summary>
/// <param name="Catalog">The translations. The sync changes them in place.</param>
/// <param name="Source">The source-language catalog, if <paramref name="Catalog"/> is monolingual and its keys are not its source.</param>
public sealed record SyncMember(Catalog Catalog, Catalog? Source = null)
{
    /// <summary>Whether it is one authority with the member before it, as the files of one folder are. Neither changes the other.</summary>
    public bool RanksWithPrevious { get; init; }
}
