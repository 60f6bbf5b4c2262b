using Koine.Formats.Text;
using Koine.Formats.Xml;

namespace Koine.Formats.Xliff;

/// <summary>Brings an XLIFF document, which may be an empty one, in line with catalogs.</summary>
internal sealed class XliffWriter
{
    private const int LongestId = 100;
    private const string KeepSpace = " xml:space=\"preserve\"";

    private readonly XliffDocument _document;
    private readonly XliffVersion _version;
    private readonly WriteReport _report;
    private readonly TextEdits _edits;
    private readonly XmlEscaper _escaper;
    private readonly HashSet<string> _ids;
    private string? _extensionPrefix;

    public XliffWriter(XliffDocument document, WriteReport report)
    {
        _document = document;
        _version = document.Version;
        _report = report;
        _edits = new TextEdits(document.Source);
        _escaper = new XmlEscaper(document.Source, report);
        var units = document.Sections.SelectMany(section => section.Units.Values.SelectMany(forms => forms).Concat(section.Unread));
        _ids = [.. units.Select(unit => unit.Id)];
    }

    public string Text => _edits.Apply();

    public void Write(Catalog catalog, XliffSection section)
    {
        WriteLanguages(catalog, section);
        if (section.Unread.Find(unit => catalog.Find(unit.Key) is not null && section.Catalog.Find(unit.Key) is null) is { } taken)
        {
            throw _report.Clash(taken.Key, taken.Key, "the first is a unit with XLIFF 2.2's cases, which Koine cannot change");
        }

        var items = new XmlItems(_edits, section.Duplicates.Count == 0 && EntryOrder.IsChanged(catalog, section.Catalog));
        var kept = new HashSet<XmlNode>();
        foreach (var entry in catalog.Entries)
        {
            var existing = section.Units.GetValueOrDefault(entry.Key, []);
            var before = section.Catalog.Find(entry.Key);
            var isUnchanged = before is not null && before.HasSameContent(entry);
            foreach (var unit in isUnchanged ? existing : UnitsFor(entry, before, catalog.Language, existing))
            {
                if (existing.Find(old => old.Category == unit.Category) is { } old)
                {
                    kept.Add(old.Element!);
                    items.Keep(old.Element!, edits => Update(edits, old, unit));
                }
                else
                {
                    items.Add(layout => Render(unit, layout));
                }
            }
        }

        var removed = section.Units.Values.SelectMany(units => units).Where(unit => !kept.Contains(unit.Element!));
        foreach (var unit in removed.Concat(section.Duplicates.Where(unit => catalog.Find(unit.Key) is null)))
        {
            _edits.Remove(unit.Element!);
        }

        // XLIFF 2 has no empty <file>.
        if (_version.IsSecond && catalog.Entries.Count == 0 && _document.Source.Text == _version.EmptyFile)
        {
            items.Add(_ => "<group id=\"empty\"/>");
        }

        items.Finish(_version.Body(section.Files[^1]));
    }

    private List<XliffUnit> UnitsFor(CatalogEntry entry, CatalogEntry? before, Language? language, List<XliffUnit> existing)
    {
        PluralLayout.DropSurplus(entry, _report);

        // The entry has the lowest state of its forms, which says nothing about the others.
        return XliffEntries.ToUnits(entry, language, existing).ConvertAll(unit =>
            before?.State == entry.State && existing.Find(old => old.Category == unit.Category && old.Target == unit.Target) is { } same
                ? unit with { State = same.State }
                : unit);
    }

    private void WriteLanguages(Catalog catalog, XliffSection section)
    {
        var hasTargets = catalog.Entries.Any(entry => entry.HasTranslation) && !section.Catalog.Entries.Any(entry => entry.HasTranslation);
        foreach (var element in section.Files.Select(_version.LanguageElement).Distinct())
        {
            void Set(string attribute, string tag) =>
                _edits.SetAttribute(element, element.Attribute(attribute), _escaper.Attribute(attribute, tag));

            if (catalog.SourceLanguage is { } source && source != section.Catalog.SourceLanguage)
            {
                Set(_version.SourceLanguageAttribute, source.Tag);
            }

            // XLIFF 2 requires a target language as soon as there is a target; "und" is the tag for an unknown one.
            var isNeeded =
                hasTargets && element[_version.TargetLanguageAttribute] is null && (_version.IsSecond || catalog.Language is not null);
            if (isNeeded || (catalog.Language is not null && catalog.Language != section.OwnLanguage))
            {
                Set(_version.TargetLanguageAttribute, catalog.Language?.Tag ?? "und");
            }
        }
    }

    private XliffMarkup MarkupFor(XliffUnit unit, XliffUnit? old)
    {
        _escaper.Key = unit.Key;
        return new XliffMarkup(
            _escaper,
            new InlineCodes(_version, _escaper, (old?.Element ?? _document.Root).AttributesInScope),
            unit,
            old,
            _report);
    }

    private string Render(XliffUnit unit, XmlLayout layout)
    {
        var markup = MarkupFor(unit, null);
        var id = NewId(unit);
        var attributes = _escaper.Attribute("id", id)
            + _escaper.Attribute(_version.NameAttribute, id == unit.Key.Name ? null : unit.Key.Name)
            + (unit.IsLocked ? " translate=\"no\"" : "")
            + (NeedsSpaceKept(unit) ? KeepSpace : "")
            + string.Concat(unit.Marks.Select(mark => Mark(mark.Key, mark.Value)));
        return layout.Block(_version.UnitElement, attributes, _version.RenderChildren(unit, layout, markup));
    }

    // XML tools may collapse white space unless told otherwise.
    private static bool NeedsSpaceKept(XliffUnit unit) => NeedsSpaceKept(unit.Source) || NeedsSpaceKept(unit.Target ?? "");

    private static bool NeedsSpaceKept(string text) =>
        text != text.Trim() || text.AsSpan().ContainsAny('\n', '\t') || text.Contains("  ", StringComparison.Ordinal);

    private string NewId(XliffUnit unit)
    {
        var name = unit.Key.Name;
        var isUsable =
            name.Length is > 0 and <= LongestId
            && name.All(character => _version.IsSecond ? System.Xml.XmlConvert.IsNCNameChar(character) : character >= ' ');
        var id = isUsable ? name + (unit.Category is { } category ? "." + category.ToKeyword() : "") : null;
        for (var number = _ids.Count + 1; id is null || !_ids.Add(id); number++)
        {
            id = $"u{number}";
        }

        return id;
    }

    private string Mark(string name, string? value)
    {
        var root = _document.Root;
        if (value is not null && _extensionPrefix is null)
        {
            _extensionPrefix = root
                .Attributes.Find(attribute => attribute is { Value: XliffUnit.Extension, Name: ['x', 'm', 'l', 'n', 's', ':', ..] })
                ?.LocalName;
            if (_extensionPrefix is null)
            {
                _extensionPrefix = root.Attributes.Exists(attribute => attribute.Name == "xmlns:koine") ? "koine-xliff" : "koine";
                _edits.SetAttribute(root, null, _escaper.Attribute("xmlns:" + _extensionPrefix, XliffUnit.Extension));
            }
        }

        return _escaper.Attribute($"{_extensionPrefix}:{name}", value);
    }

    private void Update(TextEdits edits, XliffUnit old, XliffUnit wanted)
    {
        if (ReferenceEquals(old, wanted))
        {
            return;
        }

        old = _document.Reopen(old);
        var element = old.Element!;
        var markup = MarkupFor(wanted, old);

        // Only if that gives no meaning to white space that the unit has already, which may be mere indentation.
        if (NeedsSpaceKept(wanted) && !NeedsSpaceKept(old) && !element.AttributesInScope.Any(attribute => attribute.Name == "xml:space"))
        {
            edits.SetAttribute(element, null, KeepSpace);
        }
        foreach (var name in old.Marks.Keys.Union(wanted.Marks.Keys).Except([XliffEntries.PathMark, XliffEntries.ContextMark]))
        {
            if (old.Marks.GetValueOrDefault(name) != wanted.Marks.GetValueOrDefault(name))
            {
                edits.SetAttribute(element, element.Attribute(name, XliffUnit.Extension), Mark(name, wanted.Marks.GetValueOrDefault(name)));
            }
        }

        if (old.IsLocked != wanted.IsLocked)
        {
            edits.SetAttribute(element, element.Attribute("translate"), _escaper.Attribute("translate", wanted.IsLocked ? "no" : "yes"));
        }

        _version.UpdateTexts(edits, old, wanted, markup);

        var added = wanted.Notes.ToList();
        var removed = old.Notes.Where(note => !added.Remove(note with { Element = null })).Select(note => note.Element!).ToList();
        if (added.Count + removed.Count > 0)
        {
            _version.UpdateNotes(edits, element, removed, added, markup);
        }
    }
}
