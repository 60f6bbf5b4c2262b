namespace Koine;

/// <summary>Makes catalogs of one language agree on the strings they share: those with the same source text and context.</summary>
public static class CatalogSync
{
    /// <summary>Gives each shared string the translation of the first catalog that has a finished one. Drafts have no authority.</summary>
    /// <param name="members">The catalogs, the highest authority first.</param>
    /// <param name="fillUp">Whether a catalog also gets the translations that it lacks from those after it.</param>
    /// <exception cref="ArgumentException">The catalogs are in different languages.</exception>
    public static SyncResult Sync(IReadOnlyList<SyncMember> members, bool fillUp = false)
    {
        ArgumentNullException.ThrowIfNull(members);
        var languages = members.Select(member => member.Catalog.Language).OfType<Language>().DistinctBy(known => known.Maximized).ToList();
        if (languages.Count > 1)
        {
            throw new ArgumentException($"The catalogs are in {string.Join(" and ", languages)}. Sync one at a time.", nameof(members));
        }

        var views = members.Select(member => member.Source is null ? member.Catalog : member.Catalog.WithSource(member.Source)).ToList();
        var authorities = FindAuthorities(views);
        var shared = 0;
        var changes = new List<SyncChange>();
        var diagnostics = new List<Diagnostic>();
        for (var rank = 0; rank < members.Count; rank++)
        {
            var catalog = members[rank].Catalog;
            var added = new List<CatalogEntry>();
            foreach (var message in views[rank].Entries)
            {
                if (!authorities.TryGetValue(SourceIdentity.Of(message), out var authority)
                    || authority.Rank == rank
                    || (authority.Rank > rank && (!fillUp || message.HasTranslation)))
                {
                    continue;
                }

                shared++;
                var owner = members[authority.Rank].Catalog;
                if (authority.Entries.Count > 1)
                {
                    diagnostics.AddRange(ReportAmbiguity(message, catalog, authority.Entries, owner));
                    continue;
                }

                var existing = catalog.Find(message.Key);
                if (existing is null && (message.Translation is not null || message.Plurals is not null))
                {
                    // The file has this message under other keys, as forms that its source groups differently.
                    continue;
                }

                var entry = existing ?? new CatalogEntry(message.Key) { IsOrdinal = message.IsOrdinal };
                var before = Describe(entry);
                if (SharedText.Copy(authority.Entries[0], entry, catalog))
                {
                    changes.Add(new SyncChange(catalog, entry, before, Describe(entry)!, owner));
                    added.AddRange(existing is null ? [entry] : []);
                }
            }

            Insert(added, catalog, views[rank]);
        }

        return new SyncResult(shared, changes, diagnostics);
    }

    private static string? Describe(CatalogEntry entry) => entry.HasTranslation ? entry.Translation ?? entry.Plurals!.ToString() : null;

    private static Dictionary<SourceIdentity, Authority> FindAuthorities(List<Catalog> views)
    {
        var authorities = new Dictionary<SourceIdentity, Authority>();
        for (var rank = 0; rank < views.Count; rank++)
        {
            foreach (var entry in views[rank].Entries.Where(entry => entry.IsUsable() && entry.Source is not ""))
            {
                var identity = SourceIdentity.Of(entry);
                if (!authorities.TryGetValue(identity, out var authority))
                {
                    authorities.Add(identity, new Authority(rank, [entry]));
                }
                else if (authority.Rank == rank && !authority.Entries.Exists(known => Describe(known) == Describe(entry)))
                {
                    authority.Entries.Add(entry);
                }
            }
        }

        return authorities;
    }

    private static IEnumerable<Diagnostic> ReportAmbiguity(CatalogEntry message, Catalog catalog, List<CatalogEntry> choices, Catalog owner)
    {
        if (!choices.Exists(choice => Describe(choice) == Describe(message)))
        {
            yield return new Diagnostic(
                DiagnosticSeverity.Warning,
                DiagnosticKind.Ambiguous,
                $"'{message.Key}' was left as it is, because {owner.Origin?.Input.Name ?? "a higher catalog"} translates its source in "
                + $"several ways: {string.Join(", ", choices.Select(choice => $"\"{Describe(choice)}\" ({choice.Key})"))}. Choose one.",
                catalog.Origin?.Input.Name,
                message.Location,
                message.Key);
        }
    }

    // A key that a monolingual file lacked goes where the source file has it.
    private static void Insert(List<CatalogEntry> added, Catalog catalog, Catalog view)
    {
        if (added.Count == 0)
        {
            return;
        }

        var entries = catalog.Entries.Concat(added).ToDictionary(entry => entry.Key);
        catalog.RemoveAll(_ => true);
        foreach (var message in view.Entries.Where(message => entries.ContainsKey(message.Key)))
        {
            catalog.Add(entries[message.Key]);
        }
    }

    /// <summary>The first catalog with a finished translation of a string, and each different translation that it has.</summary>
    private sealed record Authority(int Rank, List<CatalogEntry> Entries);
}
