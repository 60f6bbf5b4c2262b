using Koine.Strings.Storage;

namespace Koine.Strings.Bundles;

/// <summary>What one project publishes by itself, before fallback and inheritance. It never changes.</summary>
internal sealed record ProjectTexts(
    string Name,
    ProjectSettings Settings,
    LanguageSet Languages,
    IReadOnlyDictionary<string, NamespaceTexts> Namespaces)
{
    /// <summary>The project as it was when the texts were read; null in a release.</summary>
    public ProjectRow? Row { get; init; }
}

/// <param name="Keys">The keys that have a published text, by rising id.</param>
/// <param name="Files">By language tag.</param>
internal sealed record NamespaceTexts(PublishedKey[] Keys, IReadOnlyDictionary<string, FileShape> Files)
{
    public static NamespaceTexts Empty { get; } = new([], new Dictionary<string, FileShape>());
}

/// <param name="Id">The key's id.</param>
/// <param name="Key">The key.</param>
/// <param name="Texts">In the order of the project's languages; null where nothing is published.</param>
internal sealed record PublishedKey(long Id, MessageKey Key, BundleEntry?[] Texts);
