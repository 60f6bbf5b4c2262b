using Koine.Strings.Storage;

namespace Koine.Strings.Bundles;

/// <summary>
/// Where one bundle's texts come from, best first: each language of the fallback chain, and within a language the project before
/// its ancestors.
/// </summary>
internal sealed class BundleRecipe
{
    private readonly Language _language;
    private readonly string _namespace;
    private readonly NamespaceTexts[] _layers;
    private readonly List<Source> _sources = [];

    public BundleRecipe(ProjectTexts[] lineage, Language language, string namespaceName)
    {
        _language = language;
        _namespace = namespaceName;
        _layers = Array.ConvertAll(lineage, project => project.Namespaces.GetValueOrDefault(namespaceName, NamespaceTexts.Empty));

        // An ancestor may lack a language and have its parent, as "de" for "de-AT", and may have another default.
        var chain = lineage[0].Languages.GetFallbackChain(language.Tag).Concat(lineage.Select(project => project.Languages.Default));
        foreach (var wanted in chain)
        {
            AddSources(lineage, project => project.Languages.Find(wanted.Tag));
            AddSources(
                lineage,
                project => project == lineage[0] || HasParentOf(lineage[0], wanted) ? null : project.Languages.Match(wanted.Tag));
        }
    }

    public Bundle Build()
    {
        var candidates = _layers.SelectMany((_, layer) => BestOfEachKey(layer));
        if (_layers.Count(layer => layer.Keys.Length > 0) > 1)
        {
            candidates = Winners([.. candidates]);
        }

        return new Bundle(_language, _namespace, [.. candidates.Select(candidate => candidate.Entry)]) { Shapes = [.. Shapes()] };
    }

    /// <summary>Tells whether a bundle that was built from <paramref name="old"/> is what this recipe would build.</summary>
    public bool StillMakes(Bundle bundle, BundleRecipe old)
    {
        if (!_sources.SequenceEqual(old._sources) || _layers.Length != old._layers.Length || !HaveSameEffect(bundle.Shapes, [.. Shapes()]))
        {
            return false;
        }

        return Enumerable.Range(0, _layers.Length).All(layer => ChangedKeys(old._layers[layer].Keys, _layers[layer].Keys)
            .All(change => !Shows(bundle, layer, change.Before, change.After)));
    }

    private static bool HasParentOf(ProjectTexts project, Language language) => language.Parents.Any(project.Languages.Contains);

    private static bool HaveSameEffect(IReadOnlyList<FileShape> left, IReadOnlyList<FileShape> right) =>
        left.Count == right.Count
        && left.Zip(right)
            .All(pair => pair.First.Dialect == pair.Second.Dialect && pair.First.Literals.SequenceEqual(pair.Second.Literals));

    private static IEnumerable<Candidate> Winners(List<Candidate> candidates)
    {
        var best = new Dictionary<(string, string?), int>();
        foreach (var (entry, rank) in candidates)
        {
            var name = (entry.Key.Name, entry.Key.Context);
            best[name] = Math.Min(rank, best.GetValueOrDefault(name, int.MaxValue));
        }

        return candidates.Where(candidate => candidate.Rank == best[(candidate.Entry.Key.Name, candidate.Entry.Key.Context)]);
    }

    private static IEnumerable<(PublishedKey? Before, PublishedKey? After)> ChangedKeys(PublishedKey[] old, PublishedKey[] fresh)
    {
        var (left, right) = (0, 0);
        while (old != fresh && (left < old.Length || right < fresh.Length))
        {
            var id = Math.Min(left < old.Length ? old[left].Id : long.MaxValue, right < fresh.Length ? fresh[right].Id : long.MaxValue);
            var before = left < old.Length && old[left].Id == id ? old[left++] : null;
            var after = right < fresh.Length && fresh[right].Id == id ? fresh[right++] : null;
            if (!ReferenceEquals(before, after))
            {
                yield return (before, after);
            }
        }
    }

    private void AddSources(ProjectTexts[] lineage, Func<ProjectTexts, Language?> choose)
    {
        for (var layer = 0; layer < lineage.Length; layer++)
        {
            if (choose(lineage[layer]) is { } language)
            {
                var source = new Source(layer, language, lineage[layer].Languages.Index().First(pair => pair.Item == language).Index);
                if (!_sources.Contains(source))
                {
                    _sources.Add(source);
                }
            }
        }
    }

    private IEnumerable<FileShape> Shapes() =>
        _sources.Select(source => _layers[source.Layer].Files.GetValueOrDefault(source.Language.Tag)).OfType<FileShape>();

    private IEnumerable<Candidate> BestOfEachKey(int layer) => _layers[layer].Keys.Select(key => BestOf(key, layer)).OfType<Candidate>();

    private Candidate? BestOf(PublishedKey? key, int layer)
    {
        for (var rank = 0; key is not null && rank < _sources.Count; rank++)
        {
            if (_sources[rank].Layer == layer && key.Texts[_sources[rank].Index] is { } entry)
            {
                return new Candidate(entry, rank);
            }
        }

        return null;
    }

    // A change shows unless the key offers what it did before, or both of its offers lose to a better language in another layer.
    private bool Shows(Bundle bundle, int layer, PublishedKey? before, PublishedKey? after)
    {
        bool Loses(Candidate? offer) => offer is null
            || (_layers.Length > 1
                && bundle.Find(offer.Entry.Key.Name, offer.Entry.Key.Context) is { } shown
                && _layers.Count(other => other.Keys.Length > 0) > 1
                && _sources.FindLastIndex(source => source.Language == shown.Language) < offer.Rank);

        var (old, fresh) = (BestOf(before, layer), BestOf(after, layer));
        return old != fresh && !(Loses(old) && Loses(fresh));
    }

    /// <param name="Layer">The project's place in the lineage.</param>
    /// <param name="Language">One of its languages.</param>
    /// <param name="Index">That language's place among them.</param>
    private readonly record struct Source(int Layer, Language Language, int Index);

    private sealed record Candidate(BundleEntry Entry, int Rank);
}
