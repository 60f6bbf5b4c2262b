namespace Koine.Workbooks.Translating;

/// <summary>Reads catalogs of any shape as terms. A source text without a usable translation gives a term with an empty one.</summary>
internal static class CatalogTerms
{
    private const string SheetSuffix = "_" + Scope.SheetNameContext;

    public static IEnumerable<Term> Read(IEnumerable<Catalog> catalogs, bool includesDrafts)
    {
        var terms = new List<Term>();
        foreach (var catalog in catalogs)
        {
            var added = new List<Term>();
            foreach (var entry in catalog.Entries.Where(entry => !entry.IsPlural))
            {
                var isUsable = !string.IsNullOrWhiteSpace(entry.Translation) && (!entry.IsFuzzy || includesDrafts);
                if (Locate(entry, catalog) is var (source, scope))
                {
                    added.Add(new Term(source, isUsable ? entry.Translation! : "", scope, entry, catalog.Origin?.Input.Name));
                }
            }

            if (PseudoTerms.IsPseudo(catalog, added))
            {
                added = PseudoTerms.Fit(added);
            }

            // A later catalog overrides an earlier one.
            var overriding = added.Where(term => terms.Count > 0 && term.To.Length > 0).Select(term => (term.From, term.Scope)).ToHashSet();
            terms.RemoveAll(term => overriding.Contains((term.From, term.Scope)));
            terms.AddRange(added);
        }

        var translated = terms.Where(term => term.To.Length > 0).Select(term => term.From).ToHashSet();
        return terms.Where(term => term.To.Length > 0 || !translated.Contains(term.From));
    }

    private static (string Source, Scope Scope)? Locate(CatalogEntry entry, Catalog catalog)
    {
        var name = entry.Key.Name;
        if (entry.Key.Context is { } context)
        {
            return Scope.Parse(context) is { } scope ? (entry.Source ?? name, scope) : null;
        }

        // A format without contexts, such as JSON, spells them into the key: Criteria_sheet, Total_Summary!B2.
        var source = entry.Source
            ?? (name.EndsWith(SheetSuffix, StringComparison.Ordinal) ? catalog.Find(name[..^SheetSuffix.Length])?.Key.Name : null)
            ?? name;
        var hasSuffix = name.Length > source.Length && name[source.Length] == '_' && name.StartsWith(source, StringComparison.Ordinal);
        return (source, (hasSuffix ? Scope.Parse(name[(source.Length + 1)..]) : null) ?? default);
    }
}
