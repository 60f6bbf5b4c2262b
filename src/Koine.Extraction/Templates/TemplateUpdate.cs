namespace Koine.Extraction;

/// <summary>Brings an existing template or source-language file in line with code, without losing a text that a person wrote.</summary>
internal sealed class TemplateUpdate
{
    /// <param name="existing">What the file holds.</param>
    /// <param name="template">What code uses.</param>
    /// <param name="mayRemove">Whether an entry with a text of its own may go, now that code does not look it up.</param>
    public TemplateUpdate(Catalog existing, Catalog template, Func<CatalogEntry, bool> mayRemove)
    {
        var index = new KeyIndex(existing);
        var updated = new Dictionary<CatalogEntry, CatalogEntry>();
        var inOrderOfCode = new List<CatalogEntry>();
        foreach (var fresh in template.Entries)
        {
            var matches = index.Find(fresh.Key.Name, fresh.Key.Context, allowsGroup: true);
            if (matches is null)
            {
                var canStay = !fresh.Key.IsNested || TemplateBuilder.CanNest(fresh.Key.Name, index.HasValue);
                Added.Add(canStay ? fresh : fresh.Clone(new MessageKey(fresh.Key.Name)));
                inOrderOfCode.Add(Added[^1]);
            }

            foreach (var old in matches ?? [])
            {
                var entry = old.Key.Name == fresh.Key.Name ? Refresh(old, fresh) : updated.GetValueOrDefault(old, old);
                inOrderOfCode.Add(entry);
                updated[old] = entry;
            }
        }

        Result = existing.CloneEmpty();
        foreach (var old in existing.Entries.Where(old => !updated.ContainsKey(old)))
        {
            (!HoldsText(old) || mayRemove(old) ? Removed : Kept).Add(old);
        }

        // A file that people edit keeps its order. A mere template is as a fresh run would write it.
        var kept = Kept.ToHashSet();
        var entries = existing.Entries.Any(HoldsText)
            ? existing.Entries.Where(old => updated.ContainsKey(old) || kept.Contains(old))
                .Select(old => updated.GetValueOrDefault(old, old))
                .Concat(Added)
            : inOrderOfCode;
        foreach (var entry in entries)
        {
            Result.TryAdd(entry);
        }

        foreach (var entry in existing.Obsolete.Where(entry => Result.Find(entry.Key) is null || entry.HasTranslation))
        {
            Result.Obsolete.Add(entry);
        }
    }

    public Catalog Result { get; }

    public List<CatalogEntry> Added { get; } = [];

    /// <summary>Entries whose text, plural, notes or flags have changed. References do not count.</summary>
    public List<CatalogEntry> Changed { get; } = [];

    public List<CatalogEntry> Removed { get; } = [];

    /// <summary>Entries that code does not look up, and that stay for their text.</summary>
    public List<CatalogEntry> Kept { get; } = [];

    /// <summary>Whether the entry has anything that extraction could not write again.</summary>
    private static bool HoldsText(CatalogEntry entry)
    {
        var name = entry.Key.Name;
        var texts = entry.Plurals?.Texts ?? (entry.Translation is null ? [] : [entry.Translation]);
        if (entry.Source is not null)
        {
            return entry.Source != name || entry.HasTranslation || entry.HasComments;
        }

        // Until someone writes a text, "menu.open" stands in for it. But "Save": "Save" is a text, and so is an empty string.
        var isIdentifier = !name.Contains(' ') && name.AsSpan().TrimEnd('.').ContainsAny('.', '_');
        return !isIdentifier || texts.Any(text => text != name) || entry.HasComments || entry.HasNotes;
    }

    private static void Replace(IList<string> lines, IEnumerable<string> fresh)
    {
        var copy = fresh.ToList();
        lines.Clear();
        copy.ForEach(lines.Add);
    }

    private CatalogEntry Refresh(CatalogEntry old, CatalogEntry fresh)
    {
        var entry = old.Clone();
        if (!HoldsText(old) && (old.Source is null) == (fresh.Source is null))
        {
            entry.Source = fresh.Source;
            entry.SourcePlural = fresh.SourcePlural;
            entry.Translation = fresh.Translation;
            entry.Plurals = old.IsPlural && fresh.SourcePlural is not null ? old.Plurals : fresh.Plurals;
        }

        // In gettext, notes come from code alone. Elsewhere people write them in the file too.
        var isFromCode = old.Source == old.Key.Name;
        Replace(entry.Notes, isFromCode ? fresh.Notes : old.Notes.Union(fresh.Notes));
        Replace(entry.Flags, old.Flags.Union(fresh.Flags));
        if (!entry.HasSameContent(old))
        {
            Changed.Add(entry);
        }

        Replace(entry.References, fresh.References);
        return entry;
    }
}
