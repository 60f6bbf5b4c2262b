namespace Koine.Merging;

/// <summary>What a merge has to know about a template's file, besides its messages.</summary>
internal static class TemplateShape
{
    /// <summary>Whether a new language is best made as a copy of the template's file, whose ids and parts tools rely on.</summary>
    public static bool IsWorthCopying(Catalog template) => template.Header[HeaderFields.XliffVersion] is not null
        && template.Origin?.Format.Features.HasFlag(FormatFeatures.ReviewStates) == true;

    /// <summary>A file without plurals does not show how it spells them, nor one without texts that they go under a language key.</summary>
    public static void Lend(Catalog template, Catalog catalog, Catalog merged)
    {
        if (catalog.Origin is null || catalog.Origin.Format != template.Origin?.Format)
        {
            return;
        }

        merged.Header[HeaderFields.Dialect] ??= template.Header[HeaderFields.Dialect];
        if (catalog.Entries.Count == 0 && catalog.Header[HeaderFields.Root] is null && template.Header[HeaderFields.Root] is { } root)
        {
            // A language key with nothing under it reads as a null value.
            var empty = merged.Literals.FirstOrDefault(literal => literal.Json == "null" && Language.TryParse(literal.Key.Name, out _));
            merged.Header[HeaderFields.Root] = empty is not null && merged.Literals.Remove(empty) ? empty.Key.Name : root;
        }
    }

    /// <summary>The first part to use an id gets the bare key, so a new unit in an earlier part would take another's translation.</summary>
    public static void RefuseMovedKeys(Catalog template, Catalog catalog)
    {
        if (template.Origin?.Parts is not { } theirs || catalog.Origin?.Parts is not { } ours)
        {
            return;
        }

        foreach (var (key, part) in ours)
        {
            if (theirs.TryGetValue(key, out var other) && other != part
                && (theirs.ContainsKey(key.WithContext(part)) || ours.ContainsKey(key.WithContext(other))))
            {
                throw new CatalogException(
                    DiagnosticKind.Ambiguous,
                    $"The id '{key}' is in both '{part}' and '{other}', and only one of the two files has both, so their translations "
                    + "could be mixed up. Make the ids unique across the <file> elements, or keep each in a file of its own.",
                    catalog.Origin.Input.Name,
                    catalog.Find(key)?.Location ?? default,
                    key);
            }
        }
    }

    /// <summary>Warns of new messages whose units hold more in the template than a merge carries over.</summary>
    public static IEnumerable<Diagnostic> FindLeftBehind(Catalog template, Catalog catalog)
    {
        var extras = IsWorthCopying(template) && catalog.Origin != template.Origin ? template.Origin!.Extras ?? [] : [];
        return
            from extra in extras
            where template.Find(extra.Key) is not null && catalog.Find(extra.Key) is null
            group extra.Key by extra.What into keys
            let more = keys.Count() > 1 ? $" and {keys.Count() - 1} more" : ""
            select new Diagnostic(
                DiagnosticSeverity.Warning,
                DiagnosticKind.Dropped,
                $"New messages came without the template's {keys.Key} ('{keys.First()}'{more}). Copy them over if your tool needs them.",
                catalog.Origin?.Input.Name);
    }
}
