using System.Collections.Concurrent;
using Koine.Strings.Bundles;
using Koine.Strings.Storage;
using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.Releases;

/// <summary>Keeps each project's current release in memory, and the others that were asked for last.</summary>
internal sealed class ReleaseCache(StoreDatabase database)
{
    private const int MaxOthers = 32;

    private readonly ConcurrentDictionary<(int ProjectId, int Number), Entry> _entries = new();
    private volatile HashSet<(int ProjectId, int Number)> _current = [];

    public async ValueTask<PublishedProject?> GetAsync(int projectId, int number, CancellationToken cancellationToken)
    {
        var key = (projectId, number);
        var entry = _entries.GetOrAdd(key, static (key, cache) => new Entry(new(() => cache.LoadAsync(key.ProjectId, key.Number))), this);
        entry.LastUse = Environment.TickCount64;
        try
        {
            return await entry.Release.Value.WaitAsync(cancellationToken);
        }
        catch (StringStoreException)
        {
            _entries.TryRemove(KeyValuePair.Create(key, entry));
            throw;
        }
    }

    /// <summary>Loads the current releases before anyone asks, so that they can be served should the database go down.</summary>
    public async Task KeepAsync(HashSet<(int ProjectId, int Number)> current, CancellationToken cancellationToken)
    {
        _current = current;
        foreach (var (projectId, number) in current)
        {
            await GetAsync(projectId, number, cancellationToken);
        }
    }

    public void Forget(int projectId)
    {
        foreach (var key in _entries.Keys.Where(key => key.ProjectId == projectId))
        {
            _entries.TryRemove(key, out _);
        }
    }

    private async Task<PublishedProject?> LoadAsync(int projectId, int number)
    {
        // All who wait share this read, so no single one of them may cancel it.
        var content = await database.ReadAsync(
            db => db.Releases.Where(row => row.ProjectId == projectId && row.Number == number)
                .Select(row => row.Content)
                .SingleOrDefaultAsync(),
            CancellationToken.None);
        var others = _entries.ToArray().Where(pair => !_current.Contains(pair.Key));
        foreach (var stale in others.OrderByDescending(pair => pair.Value.LastUse).Skip(MaxOthers))
        {
            _entries.TryRemove(stale);
        }

        return content is null ? null : new PublishedProject(ReleaseContent.Read(content));
    }

    private sealed class Entry(Lazy<Task<PublishedProject?>> release)
    {
        public Lazy<Task<PublishedProject?>> Release => release;

        public long LastUse { get; set; }
    }
}
