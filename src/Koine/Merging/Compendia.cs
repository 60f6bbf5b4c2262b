namespace Koine.Merging;

/// <summary>The finished translations of other catalogs in one language, by source text and context.</summary>
internal sealed class Compendia
{
    private readonly Dictionary<SourceIdentity, CatalogEntry> _bySource = [];

    public Compendia(IReadOnlyList<Catalog> catalogs, Language? language)
    {
        foreach (var catalog in catalogs)
        {
            if (!Serves(catalog.Language, language))
            {
                continue;
            }

            foreach (var entry in catalog.Entries.Where(entry => entry.IsUsable()))
            {
                _bySource.TryAdd(SourceIdentity.Of(entry), entry);
            }
        }
    }

    public IEnumerable<CatalogEntry> Entries => _bySource.Values;

    /// <summary>Tells whether texts in one language will do for another: the same, or a parent, or one of them is unknown.</summary>
    public static bool Serves(Language? offered, Language? wanted) =>
        offered is null || wanted is null || offered.Maximized == wanted.Maximized || wanted.Parents.Contains(offered);

    public CatalogEntry? Find(CatalogEntry message)
    {
        if (_bySource.Count == 0)
        {
            return null;
        }

        // A monolingual compendium has no source texts, so its keys stand for them.
        var byKey = SourceIdentity.Of(message) with { Source = message.Key.Name, SourcePlural = message.IsPlural ? "" : null };
        return _bySource.GetValueOrDefault(SourceIdentity.Of(message))
            ?? (_bySource.GetValueOrDefault(byKey) is { Source: null } keyed ? keyed : null);
    }
}
