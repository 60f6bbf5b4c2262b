using Koine.Strings.Keys;
using Koine.Strings.Storage;
using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.Writing;

/// <summary>The keys that a write has loaded or created, each once. Load a name before taking it, or a clash goes unseen.</summary>
internal sealed class LoadedKeys(KeyReader reader)
{
    private readonly Dictionary<long, StoredKey> _byId = [];
    private readonly Dictionary<(string Namespace, string Name, string? Context), StoredKey[]> _liveByName = [];

    public KeyReader Reader => reader;

    public IEnumerable<StoredKey> Live => _byId.Values.Where(key => !key.Row.IsDeleted);

    public StoredKey this[long id] => _byId[id];

    /// <summary>Loads keys, deleted or not.</summary>
    public Task LoadByIdAsync(long[] ids) =>
        ids.Length == 0 ? Task.CompletedTask : LoadAsync(reader.All.Where(key => EF.Parameter(ids).Contains(key.Id)));

    public Task LoadByNameAsync(IEnumerable<string> names)
    {
        var hashes = names.Select(KeyDetails.HashOf).Distinct().ToArray();
        return hashes.Length == 0 ? Task.CompletedTask : LoadAsync(reader.Live.Where(key => EF.Parameter(hashes).Contains(key.NameHash)));
    }

    public Task LoadNamespaceAsync(string name, IEnumerable<Language> languages) =>
        LoadAsync(reader.Live.Where(key => key.Namespace == name).OrderBy(key => key.Id), languages);

    public StoredKey? FindLive(string? id) =>
        Numbers.Parse(id) is { } number && _byId.TryGetValue(number, out var key) && !key.Row.IsDeleted ? key : null;

    /// <summary>The live keys that code would find under this key's name, the one with the same path first.</summary>
    public StoredKey[] Named(string namespaceName, MessageKey key)
    {
        var named = _liveByName.GetValueOrDefault((namespaceName, key.Name, key.Context), []);
        return named.Length > 1 ? [.. named.OrderBy(other => other.Key != key)] : named;
    }

    public void Add(StoredKey key)
    {
        if (_byId.TryAdd(key.Row.Id, key) && !key.Row.IsDeleted)
        {
            TakeName(key);
        }
    }

    public void TakeName(StoredKey key) => _liveByName[NameOf(key)] = [.. _liveByName.GetValueOrDefault(NameOf(key), []), key];

    public void FreeName(StoredKey key) => _liveByName[NameOf(key)] = Array.FindAll(_liveByName[NameOf(key)], other => other != key);

    private static (string, string, string?) NameOf(StoredKey key) => (key.Row.Namespace, key.Row.Name, key.Row.Context);

    private async Task LoadAsync(IQueryable<KeyRow> query, IEnumerable<Language>? languages = null) =>
        (await reader.LoadAsync(query, languages)).ForEach(Add);
}
