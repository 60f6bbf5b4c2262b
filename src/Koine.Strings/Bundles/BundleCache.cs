using System.Collections.Immutable;
using Koine.Strings.History;
using Koine.Strings.Projects;
using Koine.Strings.Releases;
using Koine.Strings.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;

namespace Koine.Strings.Bundles;

/// <summary>Holds the published text, and replaces it project by project when the database has a later version.</summary>
internal sealed partial class BundleCache(StoreDatabase database, ILogger<BundleCache> logger) : IBundleCache, IDisposable
{
    // How long a reader waits for this process's own write to be loaded, before it takes the text from before.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly ReleaseCache _releases = new(database);
    private readonly SemaphoreSlim _refreshing = new(1);
    private volatile Dictionary<string, PublishedProject>? _projects;
    private volatile bool _isCurrent;

    // The projects written to since the last refresh began, each with a token that tells one write from the next.
    private ImmutableDictionary<string, object> _unloadedWrites = ImmutableDictionary.Create<string, object>(
        StringComparer.OrdinalIgnoreCase);

    public event Action<string>? Changed;

    /// <summary>Raised when this process has committed a change.</summary>
    public event Action? Written;

    public bool IsCurrent => _isCurrent;

    public IPublishedProject? Find(string project) => FindPublished(project);

    public ValueTask<IPublishedProject?> GetAsync(string project, CancellationToken cancellationToken = default) =>
        IsBehind(project) ? CatchUpAsync(project, cancellationToken) : new(Find(project));

    public async ValueTask<IPublishedProject?> GetReleaseAsync(string project, int number, CancellationToken cancellationToken = default)
    {
        // Numbers beyond the last release are refused from memory, so that asking for them costs the database nothing.
        var row = ((PublishedProject?)await GetAsync(project, cancellationToken))?.Lineage[0].Row;
        return row is null || number < 1 || number > row.LastRelease ? null : await _releases.GetAsync(row.Id, number, cancellationToken);
    }

    public Task RefreshAsync(CancellationToken cancellationToken = default) => RefreshIfAsync(() => true, cancellationToken);

    public void NoteWrite(string project)
    {
        ImmutableInterlocked.Update(ref _unloadedWrites, writes => writes.SetItem(project, new object()));
        Written?.Invoke();
    }

    public void Dispose() => _refreshing.Dispose();

    private static ProjectTexts[] LineageOf(ProjectTexts project, Dictionary<string, ProjectTexts> all)
    {
        var lineage = new List<ProjectTexts> { project };
        while (lineage[^1].Settings.Inherits is { } name && all.TryGetValue(name, out var ancestor) && !lineage.Contains(ancestor))
        {
            lineage.Add(ancestor);
        }

        return [.. lineage];
    }

    private PublishedProject? FindPublished(string project) =>
        _projects is { } all && all.TryGetValue(project, out var found) ? found : null;

    private bool IsBehind(string project)
    {
        var writes = Volatile.Read(ref _unloadedWrites);
        return _projects is null || (!writes.IsEmpty && IsAmong(writes, project));
    }

    private bool IsAmong(ImmutableDictionary<string, object> writes, string project) =>
        writes.ContainsKey(project) || FindPublished(project)?.Lineage.Any(ancestor => writes.ContainsKey(ancestor.Name)) == true;

    private async ValueTask<IPublishedProject?> CatchUpAsync(string project, CancellationToken cancellationToken)
    {
        // Others wait for the same work, so it goes on even if this reader leaves.
        var refresh = Task.Run(() => RefreshIfAsync(() => IsBehind(project), CancellationToken.None), CancellationToken.None);
        try
        {
            await refresh.WaitAsync(_projects is null ? Timeout.InfiniteTimeSpan : Patience, cancellationToken);
        }
        catch (Exception error) when (error is StringStoreException or TimeoutException && _projects is not null)
        {
            // The last good text is better than none. The watcher reports the outage, and catches up after it.
        }

        return Find(project);
    }

    private async Task RefreshIfAsync(Func<bool> isNeeded, CancellationToken cancellationToken)
    {
        await _refreshing.WaitAsync(cancellationToken);
        var writes = Volatile.Read(ref _unloadedWrites);
        try
        {
            if (isNeeded())
            {
                await LoadChangesAsync(cancellationToken);
                _isCurrent = true;
                Forget(writes);
            }
        }
        catch (StringStoreException)
        {
            // Readers must not each wait for a database that is down.
            _isCurrent = false;
            Forget(writes);
            throw;
        }
        finally
        {
            _refreshing.Release();
        }
    }

    private void Forget(ImmutableDictionary<string, object> loaded) => ImmutableInterlocked.Update(
        ref _unloadedWrites,
        writes => writes.RemoveRange(loaded.Where(writes.Contains).Select(write => write.Key)));

    private async Task LoadChangesAsync(CancellationToken cancellationToken)
    {
        var texts = await database.ReadAsync(db => ReadTextsAsync(db, cancellationToken), cancellationToken);
        var before = _projects ?? [];
        var after = new Dictionary<string, PublishedProject>(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, project) in texts)
        {
            var lineage = LineageOf(project, texts);
            var old = before.GetValueOrDefault(name);
            var isSame = old is not null && old.Lineage.SequenceEqual(lineage, ReferenceEqualityComparer.Instance);
            after[name] = isSame ? old! : new PublishedProject(lineage, old);
        }

        _projects = after;
        foreach (var name in before.Keys.Union(after.Keys).Where(name => before.GetValueOrDefault(name) != after.GetValueOrDefault(name)))
        {
            Announce(name);
        }

        var rows = texts.Values.Select(project => project.Row!).Where(row => row.CurrentRelease is not null);
        await _releases.KeepAsync([.. rows.Select(row => (row.Id, row.CurrentRelease!.Value))], cancellationToken);
    }

    // With nothing changed this is one query of one small table, which makes it cheap enough to poll.
    private async Task<Dictionary<string, ProjectTexts>> ReadTextsAsync(StringsContext db, CancellationToken cancellationToken)
    {
        var texts = new Dictionary<string, ProjectTexts>();
        foreach (var row in await db.LiveProjects.ToListAsync(cancellationToken))
        {
            var old = FindPublished(row.Name)?.Lineage[0];
            if (old is null || !await HistoryReader.ContinuesAsync(db, row, old.Row!, cancellationToken))
            {
                _releases.Forget(row.Id);
                texts[row.Name] = await LoaderOf(row).LoadAllAsync();
            }
            else
            {
                texts[row.Name] = old.Row!.Version == row.Version ? old : await LoaderOf(row).UpdateAsync(old);
            }
        }

        return texts;

        TextLoader LoaderOf(ProjectRow row) => new(db, new ProjectState(row), cancellationToken);
    }

    private void Announce(string project)
    {
        foreach (var listener in Delegate.EnumerateInvocationList(Changed))
        {
            try
            {
                listener(project);
            }
            catch (Exception error)
            {
                LogListenerFailed(error, project);
            }
        }
    }

    [LoggerMessage(Level = LogLevel.Error, Message = "A handler of IBundleCache.Changed failed for the project {Project}.")]
    private partial void LogListenerFailed(Exception error, string project);
}
