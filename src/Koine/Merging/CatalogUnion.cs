namespace Koine.Merging;

/// <summary>Joins catalogs of one language into one.</summary>
internal static class CatalogUnion
{
    public static Catalog Of(IReadOnlyList<Catalog> catalogs, ICollection<Diagnostic>? conflicts)
    {
        var owners = new Dictionary<MessageKey, Catalog>();
        foreach (var catalog in catalogs)
        {
            foreach (var entry in catalog.Entries)
            {
                var owner = owners.GetValueOrDefault(entry.Key);
                var known = owner?.Find(entry.Key);
                if (known is null || (!known.IsUsable() && entry.State > known.State))
                {
                    owners[entry.Key] = catalog;
                }
                else if (entry.IsUsable() && (entry.Translation != known.Translation || !Equals(entry.Plurals, known.Plurals)))
                {
                    var message = $"'{entry.Key}' has another translation in {owner!.Origin?.Input.Name ?? "an earlier catalog"}, which "
                        + "was used instead. Make them agree, or tell them apart with a context.";
                    var file = catalog.Origin?.Input.Name;
                    conflicts?.Add(new(DiagnosticSeverity.Warning, DiagnosticKind.DuplicateKey, message, file, entry.Location, entry.Key));
                }
            }
        }

        var union = catalogs[0].CloneEmpty();
        foreach (var entry in catalogs.SelectMany(catalog => catalog.Entries))
        {
            union.TryAdd(owners[entry.Key].Find(entry.Key)!.Clone());
        }

        return union;
    }
}
