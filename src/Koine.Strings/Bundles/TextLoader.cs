using Koine.Strings.History;
using Koine.Strings.Keys;
using Koine.Strings.Projects;
using Koine.Strings.Storage;
using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.Bundles;

/// <summary>Reads what a project publishes: all of it, or only the keys that the history names as changed.</summary>
internal sealed class TextLoader(StringsContext db, ProjectState project, CancellationToken cancellationToken)
{
    // Keys are read a page at a time, so that their rows need not all be in memory beside the result.
    private const int KeysPerPage = 10_000;

    private readonly KeyReader _reader = new(db, project.Row.Id, project.Languages, cancellationToken);

    public async Task<ProjectTexts> LoadAllAsync()
    {
        var published = new List<(string Namespace, PublishedKey Key)>();
        for (long first = 1; first <= project.Row.LastKeyId; first += KeysPerPage)
        {
            var (from, until) = (first, first + KeysPerPage);
            Publish(await _reader.LoadAsync(_reader.Live.Where(key => key.Id >= from && key.Id < until).OrderBy(key => key.Id)), published);
        }

        var namespaces = published.GroupBy(pair => pair.Namespace, pair => pair.Key)
            .ToDictionary(keys => keys.Key, keys => NamespaceTexts.Empty with { Keys = [.. keys] });
        await AddFilesAsync(namespaces);
        return Finish(namespaces);
    }

    /// <summary>Brings texts up to date. What has not changed is the same object afterwards.</summary>
    public async Task<ProjectTexts> UpdateAsync(ProjectTexts old)
    {
        var known = old.Row!;
        if (known.SettingsVersion != project.Row.SettingsVersion)
        {
            return await LoadAllAsync();
        }

        var since = known.Version;
        var changes = await HistoryReader.ChangesOf(db, project)
            .Where(change => change.Id > since)
            .Select(change => new { change.Kind, change.KeyId })
            .ToListAsync(cancellationToken);
        var changedIds = changes.Select(change => change.KeyId).OfType<long>().ToHashSet();
        var published = new List<(string Namespace, PublishedKey Key)>();
        foreach (var ids in changedIds.Order().Chunk(KeysPerPage))
        {
            Publish(await _reader.LoadAsync(_reader.Live.Where(key => EF.Parameter(ids).Contains(key.Id))), published);
        }

        var fresh = published.ToLookup(pair => pair.Namespace, pair => pair.Key);
        var namespaces = old.Namespaces.ToDictionary();
        foreach (var name in namespaces.Keys.Union(fresh.Select(keys => keys.Key)).ToList())
        {
            var texts = namespaces.GetValueOrDefault(name, NamespaceTexts.Empty);
            if (fresh.Contains(name) || Array.Exists(texts.Keys, key => changedIds.Contains(key.Id)))
            {
                namespaces[name] = texts with { Keys = Splice(texts.Keys, changedIds, fresh[name]) };
            }
        }

        if (changes.Exists(change => change.Kind == ChangeKind.File))
        {
            await AddFilesAsync(namespaces);
        }

        return Finish(namespaces) with { Settings = old.Settings, Languages = old.Languages };
    }

    private static PublishedKey[] Splice(PublishedKey[] old, HashSet<long> changedIds, IEnumerable<PublishedKey> fresh)
    {
        var keys = new List<PublishedKey>(old.Length);
        var pending = new Queue<PublishedKey>(fresh.OrderBy(key => key.Id));
        foreach (var key in old)
        {
            while (pending.TryPeek(out var next) && next.Id < key.Id)
            {
                keys.Add(pending.Dequeue());
            }

            if (!changedIds.Contains(key.Id))
            {
                keys.Add(key);
            }
        }

        return [.. keys, .. pending];
    }

    private ProjectTexts Finish(Dictionary<string, NamespaceTexts> namespaces)
    {
        var inUse = namespaces.Where(pair => pair.Value.Keys.Length > 0 || pair.Value.Files.Count > 0).ToDictionary();
        return new ProjectTexts(project.Row.Name, project.Settings, project.Languages, inUse) { Row = project.Row };
    }

    private void Publish(List<StoredKey> keys, List<(string, PublishedKey)> published)
    {
        var languages = project.Languages;
        foreach (var key in keys)
        {
            var texts = new BundleEntry?[languages.Count];
            for (var index = 0; index < texts.Length; index++)
            {
                if (key[languages[index]] is { } row && Publishing.TextOf(row, languages[index], key.Row.IsOrdinal, project) is { } text)
                {
                    texts[index] = new BundleEntry(key.Key, text, languages[index], key.Row.IsOrdinal);
                }
            }

            if (Array.Exists(texts, text => text is not null))
            {
                published.Add((key.Row.Namespace, new PublishedKey(key.Row.Id, key.Key, texts)));
            }
        }
    }

    private async Task AddFilesAsync(Dictionary<string, NamespaceTexts> namespaces)
    {
        var projectId = project.Row.Id;
        var rows = await db.Files.Where(file => file.ProjectId == projectId && file.Shape != null).ToListAsync(cancellationToken);
        var files = rows.Select(row => (row.Language, Shape: FileShape.Parse(row.Shape)!))
            .Where(file => file.Shape.Dialect is not null || file.Shape.Literals.Count > 0)
            .ToLookup(file => file.Shape.Namespace);
        foreach (var name in namespaces.Keys.Union(files.Select(group => group.Key)).ToList())
        {
            namespaces[name] = namespaces.GetValueOrDefault(name, NamespaceTexts.Empty) with { Files = files[name].ToDictionary() };
        }
    }
}
