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
        var ranks = RanksOf(members);
        var authorities = FindAuthorities(views, ranks);
        var shared = 0;
        var changes = new List<SyncChange>();
        var diagnostics = new List<Diagnostic>();
        for (var index = 0; index < members.Count; index++)
        {
            var (catalog, rank) = (members[index].Catalog, ranks[index]);
            var added = new Dictionary<MessageKey, CatalogEntry>();
            foreach (var message in views[index].Entries)
            {
                if (!authorities.TryGetValue(SourceIdentity.Of(message), out var authority)
                    || authority.Rank == rank
                    || (authority.Rank > rank && (!fillUp || message.HasTranslation)))
                {
                    continue;
                }

                shared++;
                var owner = members[authority.Members[0]].Catalog;
                if (authority.Entries.Count > 1)
                {
                    var owners = authority.Members.Distinct().Select(member => members[member].Catalog);
                    diagnostics.AddRange(ReportAmbiguity(message, catalog, authority.Entries, owners));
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
                    if (existing is null)
                    {
                        added.Add(entry.Key, entry);
                    }
                }
            }

            Insert(added, catalog, views[index]);
        }

        return new SyncResult(shared, changes, diagnostics);
    }

    private static string? Describe(CatalogEntry entry) => entry.HasTranslation ? entry.Translation ?? entry.Plurals!.ToString() : null;

    private static int[] RanksOf(IReadOnlyList<SyncMember> members)
    {
        var ranks = new int[members.Count];
        for (var index = 1; index < ranks.Length; index++)
        {
            ranks[index] = ranks[index - 1] + (members[index].RanksWithPrevious ? 0 : 1);
        }

        return ranks;
    }

    private static Dictionary<SourceIdentity, Authority> FindAuthorities(List<Catalog> views, int[] ranks)
    {
        var authorities = new Dictionary<SourceIdentity, Authority>();
        for (var index = 0; index < views.Count; index++)
        {
            foreach (var entry in views[index].Entries.Where(entry => entry.IsUsable() && entry.Source is not ""))
            {
                var identity = SourceIdentity.Of(entry);
                if (!authorities.TryGetValue(identity, out var authority))
                {
                    authorities.Add(identity, new Authority(ranks[index], [entry], [index]));
                }
                else if (authority.Rank == ranks[index] && !authority.Entries.Exists(known => Describe(known) == Describe(entry)))
                {
                    authority.Entries.Add(entry);
                    authority.Members.Add(index);
                }
            }
        }

        return authorities;
    }

    private static IEnumerable<Diagnostic> ReportAmbiguity(
        CatalogEntry message,
        Catalog catalog,
        List<CatalogEntry> choices,
        IEnumerable<Catalog> owners)
    {
        if (!choices.Exists(choice => Describe(choice) == Describe(message)))
        {
            var owner = string.Join(" with ", owners.Select(owner => owner.Origin?.Input.Name ?? "a higher catalog"));
            yield return new Diagnostic(
                DiagnosticSeverity.Warning,
                DiagnosticKind.Ambiguous,
                $"'{message.Key}' was left as it is, because {owner} translates its source in several ways: "
                + $"{string.Join(", ", choices.Select(choice => $"\"{Describe(choice)}\" ({choice.Key})"))}. Choose one.",
                catalog.Origin?.Input.Name,
                message.Location,
                message.Key);
        }
    }

    // A key that a monolingual file lacked goes where the source file has it. The view only says where: it may group plurals otherwise.
    private static void Insert(Dictionary<MessageKey, CatalogEntry> added, Catalog catalog, Catalog view)
    {
        if (added.Count == 0)
        {
            return;
        }

        var entries = new List<CatalogEntry>();
        var followers = new Dictionary<MessageKey, List<CatalogEntry>>();
        var run = entries;
        foreach (var message in view.Entries)
        {
            if (added.TryGetValue(message.Key, out var entry))
            {
                run.Add(entry);
            }
            else if (catalog.Find(message.Key) is not null)
            {
                run = followers[message.Key] = [];
            }
        }

        entries.AddRange(catalog.Entries.SelectMany(entry => followers.GetValueOrDefault(entry.Key, []).Prepend(entry)));
        catalog.RemoveAll(_ => true);
        entries.ForEach(catalog.Add);
    }

    /// <summary>The first rank with a finished translation of a string, each different one there, and the member that has each.</summary>
    private sealed record Authority(int Rank, List<CatalogEntry> Entries, List<int> Members);
}
