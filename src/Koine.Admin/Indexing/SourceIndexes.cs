using Koine.Admin.Grid;
using Koine.Strings;
using Microsoft.Extensions.Caching.Memory;

namespace Koine.Admin.Indexing;

/// <summary>The indexes of the sources that are being worked on.</summary>
internal sealed class SourceIndexes(UnitChecker checker) : IDisposable
{
    private static readonly MemoryCacheEntryOptions WhileInUse = new() { SlidingExpiration = TimeSpan.FromHours(1) };

    private readonly MemoryCache _keepers = new(new MemoryCacheOptions());
    private readonly Lock _creating = new();

    public Task<SourceIndex> GetAsync(EditorRequest editor, IUnitSource source) => KeeperOf(editor, source).RefreshAsync(source);

    /// <summary>The index as it is, for a hint that is not worth waiting for.</summary>
    public SourceIndex? Peek(EditorRequest editor, IUnitSource source) => KeeperOf(editor, source).Current;

    /// <summary>
    /// Narrows a search with few hits to the units that can match, which spares the database reading all the others. Only a project's
    /// index knows of every change, and it is not built for this.
    /// </summary>
    public async Task<UnitQuery> NarrowAsync(EditorRequest editor, IUnitSource source, UnitQuery query)
    {
        if (source is not IStringProject || query is not { Search: { } search, Ids: null })
        {
            return query;
        }

        var index = await KeeperOf(editor, source).TryRefreshAsync(source);
        var languages = query.Languages.Count > 0 ? query.Languages : source.Languages;
        return query with { Ids = index?.FindCandidates(search, languages, UnitQuery.MaxLimit) };
    }

    public void Dispose() => _keepers.Dispose();

    private IndexKeeper KeeperOf(EditorRequest editor, IUnitSource source)
    {
        // A project is the same for everybody. The host's query filters can give each user and tenant other rows.
        var key = source is IStringProject ? (source.Id, "", "") : (source.Id, editor.Actor, editor.Http.Request.Host + editor.Root);
        lock (_creating)
        {
            return _keepers.GetOrCreate(key, _ => new IndexKeeper(checker), WhileInUse)!;
        }
    }
}
