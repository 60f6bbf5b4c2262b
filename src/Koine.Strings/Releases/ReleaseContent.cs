using System.IO.Compression;
using System.Text.Json;
using Koine.Strings.Bundles;
using Koine.Strings.Storage;

namespace Koine.Strings.Releases;

/// <summary>The published texts of a project and its ancestors, as compressed JSON.</summary>
internal static class ReleaseContent
{
    public static byte[] Write(IEnumerable<ProjectTexts> lineage)
    {
        var projects = lineage.Select(project => new Project(
            project.Name,
            project.Settings,
            project.Namespaces.ToDictionary(pair => pair.Key, pair => new Group([.. pair.Value.Keys.Select(Freeze)], pair.Value.Files))));
        using var content = new MemoryStream();
        using (var compressor = new GZipStream(content, CompressionLevel.Optimal))
        {
            JsonSerializer.Serialize(compressor, projects, StoreJson.Options);
        }

        return content.ToArray();
    }

    public static ProjectTexts[] Read(byte[] content)
    {
        using var json = new GZipStream(new MemoryStream(content), CompressionMode.Decompress);
        return Array.ConvertAll(JsonSerializer.Deserialize<Project[]>(json, StoreJson.Options)!, project =>
        {
            var languages = project.Settings.ToLanguageSet();
            var namespaces = project.Namespaces.ToDictionary(
                pair => pair.Key,
                pair => new NamespaceTexts(Array.ConvertAll(pair.Value.Keys, key => Thaw(key, languages)), pair.Value.Files));
            return new ProjectTexts(project.Name, project.Settings, languages, namespaces);
        });
    }

    private static Key Freeze(PublishedKey key)
    {
        var first = key.Texts.OfType<BundleEntry>().First();
        var hasPlurals = Array.Exists(key.Texts, entry => entry?.Text.Plurals is not null);
        return new Key(
            key.Key.ToPathString(),
            key.Key.Context,
            first.IsOrdinal,
            Array.ConvertAll(key.Texts, entry => entry?.Text.Text),
            hasPlurals ? Array.ConvertAll(key.Texts, entry => StoredText.EncodePlurals(entry?.Text.Plurals)) : null);
    }

    private static PublishedKey Thaw(Key frozen, LanguageSet languages)
    {
        var key = MessageKey.FromPathString(frozen.Path, frozen.Context);
        var texts = new BundleEntry?[languages.Count];
        for (var index = 0; index < texts.Length; index++)
        {
            if (StoredText.Decode(frozen.Texts[index], frozen.Plurals?[index]) is { } text)
            {
                texts[index] = new BundleEntry(key, text, languages[index], frozen.IsOrdinal);
            }
        }

        return new PublishedKey(0, key, texts);
    }

    private sealed record Project(string Name, ProjectSettings Settings, Dictionary<string, Group> Namespaces);

    private sealed record Group(Key[] Keys, IReadOnlyDictionary<string, FileShape> Files);

    private sealed record Key(string Path, string? Context, bool IsOrdinal, string?[] Texts, string?[]? Plurals);
}
