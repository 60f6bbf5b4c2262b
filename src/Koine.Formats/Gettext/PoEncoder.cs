namespace Koine.Formats.Gettext;

/// <summary>Turns any catalog into the one that gettext is to see: keyed by msgid and msgctxt, with numbered plural forms.</summary>
internal sealed class PoEncoder
{
    private readonly Catalog _result;
    private readonly KeyedPoLayout? _layout;
    private readonly PluralNumbering _numbering;
    private readonly WriteReport _report;
    private readonly Dictionary<MessageKey, MessageKey> _owners = [];

    private PoEncoder(Catalog catalog, PoDocument? original, WriteReport report)
    {
        _report = report;
        _layout = KeyedPoLayout.For(catalog);
        var ownLanguage = GettextHeader.LanguageOf(catalog.Header, catalog.Origin?.Input.Name);
        _result = new Catalog { Header = GettextHeader.Complete(catalog, original is not null, ownLanguage) };
        _numbering = new PluralNumbering { Header = _result.Header[HeaderFields.PluralForms], Language = catalog.Language };
        if (_layout is not null)
        {
            _result.Header[HeaderFields.Keys] = _layout.ToString();
            _result.Header[HeaderFields.Literals] = HeaderList.FormatLiterals(catalog.Literals);
        }
    }

    public static Catalog Encode(Catalog catalog, PoDocument? original, WriteReport report)
    {
        var encoder = new PoEncoder(catalog, original, report);
        foreach (var entry in catalog.Entries)
        {
            encoder.Encode(entry, isObsolete: false);
        }

        foreach (var entry in catalog.Obsolete)
        {
            encoder.Encode(entry, isObsolete: true);
        }

        return encoder._result;
    }

    private void Encode(CatalogEntry entry, bool isObsolete)
    {
        if (_layout is null && !entry.IsPlural)
        {
            Add(entry, entry, isObsolete);
            return;
        }

        var encoded = _layout is null ? entry.Clone() : WithGettextKey(entry, suffix: "", entry.Source);
        Add(encoded, entry, isObsolete);

        // A keyed format may give one text where the source has forms, and must get one text back.
        if (!entry.IsPlural || (_layout is not null && entry is { Plurals: null, Translation: not null }))
        {
            encoded.SourcePlural = null;
            return;
        }

        var unplaced = new List<PluralCategory>();
        encoded.Plurals = _layout is null
            ? GettextPlurals.NumberOrDrop(entry, _numbering, _report)
            : GettextPlurals.Number(entry, _numbering, unplaced, _report);
        encoded.SourcePlural ??= encoded.Key.Name;
        encoded.Translation = null;
        encoded.IsOrdinal = false;
        if (_layout is not null)
        {
            MarkPlural(entry, encoded, unplaced, isObsolete);
        }
    }

    private void MarkPlural(CatalogEntry entry, CatalogEntry encoded, List<PluralCategory> unplaced, bool isObsolete)
    {
        Mark(encoded, KeyedPoLayout.Ordinal, entry.IsOrdinal);
        Mark(encoded, KeyedPoLayout.NoSourcePlural, entry.SourcePlural is null && _layout!.HasSource);
        foreach (var category in entry.Plurals?.Categories ?? [])
        {
            var text = entry.Plurals![category];
            if (!unplaced.Contains(category))
            {
                Mark(encoded, KeyedPoLayout.EmptyFormPrefix + category.ToKeyword(), text is "");
                continue;
            }

            // A form that the rule lacks, such as i18next's "_zero" in English, becomes an entry that can be translated too.
            var form = new CatalogEntry(entry.Key) { Translation = text, State = entry.State };
            var source = category == PluralCategory.One ? entry.Source : entry.SourcePlural ?? entry.Source;
            var extra = WithGettextKey(form, "_" + category.ToKeyword(), source);
            extra.Notes.Add(KeyedPoLayout.ExtraFormPrefix + category.ToKeyword());
            Add(extra, entry, isObsolete);
        }
    }

    private CatalogEntry WithGettextKey(CatalogEntry entry, string suffix, string? source)
    {
        var spelled = _layout!.Spell(entry.Key) + suffix;

        // Some tools take any empty msgid for the header, so the key stands in for an empty source.
        var standIn = spelled.Length > 0 ? spelled : " ";
        var encoded = entry.Clone(_layout.InContext
            ? new MessageKey(string.IsNullOrEmpty(source) ? standIn : source, spelled)
            : new MessageKey(spelled, entry.Key.Context));
        encoded.Source = encoded.Key.Name;
        encoded.Translation = entry.Translation is "" ? null : entry.Translation;
        Mark(encoded, KeyedPoLayout.NoSource, source is null && _layout.HasSource);
        Mark(encoded, KeyedPoLayout.EmptySource, source is "");
        Mark(encoded, KeyedPoLayout.EmptyTranslation, entry.Translation is "");
        return encoded;
    }

    private static void Mark(CatalogEntry entry, string mark, bool applies)
    {
        if (applies)
        {
            entry.Notes.Add(mark);
        }
    }

    private void Add(CatalogEntry encoded, CatalogEntry owner, bool isObsolete)
    {
        if (isObsolete)
        {
            _result.Obsolete.Add(encoded);
        }
        else if (_layout is not null && !_owners.TryAdd(encoded.Key, owner.Key))
        {
            throw _report.Clash(_owners[encoded.Key], owner.Key, $"both would be the PO message '{encoded.Key}'");
        }
        else
        {
            _result.Add(encoded);
        }
    }
}
