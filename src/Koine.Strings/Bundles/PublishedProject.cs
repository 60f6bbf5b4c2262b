using System.Collections.Concurrent;

namespace Koine.Strings.Bundles;

/// <summary>A project with its ancestors at one moment. Each bundle is put together from memory when it is first asked for.</summary>
internal sealed class PublishedProject : IPublishedProject
{
    private readonly ConcurrentDictionary<(Language Language, string Namespace), Lazy<Bundle>> _bundles = new();
    private readonly HashSet<string> _namespaces;

    /// <param name="lineage">The project, then what it inherits from, and so on.</param>
    /// <param name="previous">The same project before a change. Its bundles are taken over unless the change shows in them.</param>
    public PublishedProject(ProjectTexts[] lineage, PublishedProject? previous = null)
    {
        Lineage = lineage;
        _namespaces = [.. lineage.SelectMany(project => project.Namespaces.Keys), ""];
        Namespaces = [.. _namespaces.Order(StringComparer.Ordinal)];
        foreach (var (key, bundle) in previous?._bundles ?? [])
        {
            if (bundle.IsValueCreated
                && Languages.Contains(key.Language)
                && _namespaces.Contains(key.Namespace)
                && RecipeFor(key).StillMakes(bundle.Value, previous!.RecipeFor(key)))
            {
                _bundles[key] = bundle;
            }
        }
    }

    public ProjectTexts[] Lineage { get; }

    public string Name => Lineage[0].Name;

    public ProjectSettings Settings => Lineage[0].Settings;

    public LanguageSet Languages => Lineage[0].Languages;

    public IReadOnlyList<string> Namespaces { get; }

    public int? CurrentRelease => Lineage[0].Row?.CurrentRelease;

    public Bundle? GetBundle(string language, string namespaceName = "")
    {
        var key = (Languages.Match(language) ?? Languages.Default, namespaceName);
        return _bundles.TryGetValue(key, out var bundle) ? bundle.Value : _namespaces.Contains(namespaceName) ? Build(key) : null;
    }

    private Bundle Build((Language, string) key) => _bundles.GetOrAdd(key, new Lazy<Bundle>(() => RecipeFor(key).Build())).Value;

    private BundleRecipe RecipeFor((Language Language, string Namespace) key) => new(Lineage, key.Language, key.Namespace);
}
