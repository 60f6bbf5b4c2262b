namespace Koine.Checks;

internal sealed class ExtraKeyRule()
    : CatalogRule("extra-key", DiagnosticSeverity.Warning, "A translation has a key that the source lacks.")
{
    public override IEnumerable<Fault> Check(CheckedCatalog catalog)
    {
        foreach (var (entry, original) in catalog.Source is null ? [] : catalog.Pairs.Pairs)
        {
            if (original is null)
            {
                yield return new Fault($"The source has no key {Phrases.Quote(entry.Key.Name)}. Remove it here, or add it there.")
                {
                    Key = entry.Key,
                    Span = entry.Location,
                };
            }
        }
    }
}
