using Koine.Strings.Bundles;
using Koine.Strings.Storage;

namespace Koine.Strings;

/// <summary>The messages of one namespace for readers of one language, with fallback filled in. It never changes.</summary>
public sealed class Bundle
{
    internal Bundle(Language language, string namespaceName, IReadOnlyList<BundleEntry> entries)
    {
        Language = language;
        Namespace = namespaceName;
        Entries = entries;
    }

    /// <summary>The language that the bundle is for.</summary>
    public Language Language { get; }

    /// <summary>The namespace; empty for the default one.</summary>
    public string Namespace { get; }

    /// <summary>The messages, in the order in which their keys were created.</summary>
    public IReadOnlyList<BundleEntry> Entries { get; }

    /// <summary>What the imported files held besides text, the best language's first.</summary>
    internal IReadOnlyList<FileShape> Shapes { get; init; } = [];

    private Dictionary<(string Name, string? Context), BundleEntry> EntriesByName => field ??= IndexEntries();

    /// <summary>Finds a message by its key's dotted name; null if no language has a text for it.</summary>
    public BundleEntry? Find(string name, string? context = null) => EntriesByName.GetValueOrDefault((name, context));

    /// <summary>Writes the bundle as compact JSON in UTF-8.</summary>
    public byte[] ToJson(BundleFormat format = BundleFormat.AsImported) => BundleJson.Write(this, format);

    private Dictionary<(string Name, string? Context), BundleEntry> IndexEntries()
    {
        var index = new Dictionary<(string, string?), BundleEntry>(Entries.Count);
        foreach (var entry in Entries)
        {
            index.TryAdd((entry.Key.Name, entry.Key.Context), entry);
        }

        return index;
    }
}
