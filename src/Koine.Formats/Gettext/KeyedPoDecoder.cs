namespace Koine.Formats.Gettext;

/// <summary>Gives the messages of a PO file with a <see cref="KeyedPoLayout"/> their own keys back.</summary>
internal sealed class KeyedPoDecoder(KeyedPoLayout layout, string? fileName)
{
    public Catalog Decode(Catalog raw)
    {
        var catalog = raw.CloneEmpty();
        catalog.Header[HeaderFields.Literals] = null;
        foreach (var literal in HeaderList.ParseLiterals(raw.Header[HeaderFields.Literals]))
        {
            catalog.Literals.Add(literal);
        }

        foreach (var entry in DecodeAll(raw.Entries))
        {
            if (!catalog.TryAdd(entry))
            {
                var message = $"The key '{entry.Key}' is also on line {catalog.Find(entry.Key)!.Location.Line}. Remove one of the two.";
                throw new CatalogException(DiagnosticKind.DuplicateKey, message, fileName, entry.Location, entry.Key);
            }
        }

        DecodeAll(raw.Obsolete).ForEach(catalog.Obsolete.Add);
        foreach (var diagnostic in raw.Diagnostics)
        {
            catalog.Diagnostics.Add(diagnostic);
        }

        return catalog;
    }

    private static PluralCategory? MarkedCategory(string note, string prefix) =>
        note.StartsWith(prefix, StringComparison.Ordinal) && PluralKeywords.TryParse(note.AsSpan(prefix.Length), out var category)
            ? category
            : null;

    private static void DecodePlural(CatalogEntry entry, PluralTexts forms)
    {
        entry.IsOrdinal = entry.Notes.Remove(KeyedPoLayout.Ordinal);

        // Without the numbering, the entry has exactly the categories that the keyed file had or the translator added.
        var texts = forms.SurplusForms.Any() ? forms : new PluralTexts(forms.Categories.Select(category => (category, forms[category]!)));
        foreach (var note in entry.Notes.ToList())
        {
            if (MarkedCategory(note, KeyedPoLayout.EmptyFormPrefix) is { } category)
            {
                entry.Notes.Remove(note);
                texts = texts.With(category, texts[category] ?? "");
            }
        }

        entry.Plurals = texts;
    }

    private List<CatalogEntry> DecodeAll(IEnumerable<CatalogEntry> rawEntries)
    {
        var plurals = new Dictionary<MessageKey, CatalogEntry>();
        var entries = new List<(CatalogEntry Raw, CatalogEntry Decoded)>();
        foreach (var raw in rawEntries)
        {
            var entry = Decode(raw);
            entries.Add((raw, entry));
            if (entry.Plurals is not null)
            {
                plurals[entry.Key] = entry;
            }
        }

        entries.RemoveAll(pair => JoinExtraForm(pair.Raw, pair.Decoded, plurals));
        return entries.ConvertAll(pair => pair.Decoded);
    }

    private MessageKey KeyOf(CatalogEntry raw, int suffixLength) => layout.InContext && raw.Key.Context is { } spelled
        ? layout.Parse(spelled[..^suffixLength], null)
        : layout.InContext ? raw.Key : layout.Parse(raw.Key.Name[..^suffixLength], raw.Key.Context);

    private CatalogEntry Decode(CatalogEntry raw)
    {
        var entry = raw.Clone(KeyOf(raw, suffixLength: 0));
        if (entry.Notes.Remove(KeyedPoLayout.NoSource) || !layout.HasSource)
        {
            entry.Source = null;
        }

        if (entry.Notes.Remove(KeyedPoLayout.NoSourcePlural) || !layout.HasSource)
        {
            entry.SourcePlural = null;
        }

        if (entry.Notes.Remove(KeyedPoLayout.EmptySource))
        {
            entry.Source = "";
        }

        if (entry.Notes.Remove(KeyedPoLayout.EmptyTranslation))
        {
            entry.Translation ??= "";
        }

        if (raw.Plurals is not null)
        {
            DecodePlural(entry, raw.Plurals);
        }

        return entry;
    }

    private bool JoinExtraForm(CatalogEntry raw, CatalogEntry form, Dictionary<MessageKey, CatalogEntry> plurals)
    {
        var category = form
            .Notes.Select(note => MarkedCategory(note, KeyedPoLayout.ExtraFormPrefix))
            .FirstOrDefault(found => found is not null);
        if (category is null || form.IsPlural)
        {
            return false;
        }

        var suffix = "_" + category.Value.ToKeyword();
        var spelled = layout.InContext ? raw.Key.Context : raw.Key.Name;
        if (spelled?.EndsWith(suffix, StringComparison.Ordinal) != true
            || !plurals.TryGetValue(KeyOf(raw, suffix.Length), out var owner)
            || owner.Plurals![category.Value] is { Length: > 0 })
        {
            return false;
        }

        owner.Plurals = owner.Plurals.With(category.Value, form.Translation);
        owner.State = form.IsFuzzy || owner.IsFuzzy ? TranslationState.Draft : TranslationState.Translated;
        foreach (var comment in form.Comments)
        {
            owner.Comments.Add(comment);
        }

        return true;
    }
}
