using Koine.Formats.Text;
using Koine.Formats.Xml;

namespace Koine.Formats.Xliff;

/// <summary>A parsed XLIFF file, with a section for each target language.</summary>
internal sealed class XliffDocument
{
    private readonly XliffUnitReader _units;

    private XliffDocument(SourceText source, Limits limits)
    {
        Source = source;
        _units = new XliffUnitReader(source, limits);
        Root = new XmlTreeParser(source, limits) { TextElements = ["source", "target", "note"] }.Parse(_units.Visit);
        Version = XliffVersion.Of(Root);
    }

    public SourceText Source { get; }

    public XmlNode Root { get; }

    public XliffVersion Version { get; }

    public List<XliffSection> Sections { get; } = [];

    /// <summary>What the file holds that the catalogs do not.</summary>
    public List<(string What, MessageKey Key)> Extras { get; } = [];

    /// <inheritdoc cref="CatalogOrigin.Parts" />
    public Dictionary<MessageKey, string> Parts { get; } = [];

    public static XliffDocument Parse(CatalogInput input, ReadOptions options)
    {
        var warnings = new List<Diagnostic>();
        var source = XmlTreeParser.Decode(input, options, warnings);
        var document = new XliffDocument(source, options.Limits);
        var root = document.Root;
        if (root.LocalName != "xliff" || root.Element("file") is null)
        {
            var message = "An XLIFF file has the element <xliff> with a <file> in it. Mend it, or name the format that this file is in.";
            throw source.Error(DiagnosticKind.Syntax, message, root.Start, root.ContentStart);
        }

        var version = document.Version;
        var filesByLanguage = root.Elements("file")
            .GroupBy(file => LanguageIn(version.LanguageElement(file), version.TargetLanguageAttribute))
            .ToList();
        foreach (var files in filesByLanguage)
        {
            var sourceLanguage = LanguageIn(version.LanguageElement(files.First()), version.SourceLanguageAttribute);
            var own = files.Key ?? (FileLanguage.FromPath(input.Name) is var named && named != sourceLanguage ? named : null);
            var catalog = new Catalog
            {
                Language = filesByLanguage.Count == 1 ? options.Language ?? own : files.Key,
                SourceLanguage = sourceLanguage ?? options.SourceLanguage,
            };
            catalog.Header[HeaderFields.XliffVersion] = version.Number;
            warnings.ForEach(catalog.Diagnostics.Add);
            document.Sections.Add(document.Read(new XliffSection([.. files], catalog, own)));
        }

        return document;
    }

    /// <inheritdoc cref="XliffUnitReader.Reopen" />
    public XliffUnit Reopen(XliffUnit unit) => _units.Reopen(unit, Version);

    private static Language? LanguageIn(XmlNode element, string attribute) =>
        Language.TryParse(element[attribute], out var language) && language.Tag != "und" ? language : null;

    private XliffSection Read(XliffSection section)
    {
        var units = section
            .Files.SelectMany(file => UnitsIn(file, file["translate"] == "no").Select(unit => (File: file, Unit: unit)))
            .ToList();

        // A name is the better key, but only ids have to be unique, and only within a <file>.
        var nameCounts = units.CountBy(found => (found.File, found.Unit.Key, found.Unit.Category)).ToDictionary();
        var plurals = units.Where(found => found.Unit.Category is not null).Select(found => (found.File, found.Unit.Key)).ToHashSet();
        var owners = new Dictionary<MessageKey, XmlNode>();
        foreach (var (file, named) in units)
        {
            var isShared = nameCounts[(file, named.Key, named.Category)] > 1
                || (named.Category is null && plurals.Contains((file, named.Key)));
            var key = isShared && !named.Key.IsNested ? new MessageKey(named.Id, named.Key.Context) : named.Key;
            var part = file["original"] ?? file["id"] ?? "";
            if (!owners.TryAdd(key, file) && owners[key] != file)
            {
                key = key.WithContext(part);
            }

            if (section.Files.Count > 1)
            {
                Parts[key] = part;
            }

            Add(section, key == named.Key ? named : named with { Key = key });
        }

        foreach (var forms in section.Units.Values)
        {
            var entry = XliffEntries.ToEntry(forms);
            entry.Location = Source.Span(forms[0].Element!.Start, forms[0].Element!.ContentStart);
            entry.TranslationLocation = forms[0].TextLocation;
            section.Catalog.Add(entry);
        }

        return section;
    }

    private void Add(XliffSection section, XliffUnit unit)
    {
        var element = unit.Element!;
        var span = Source.Span(element.Start, element.ContentStart);
        if (XliffUnitReader.HasCases(element))
        {
            var message = $"The unit '{unit.Id}' uses XLIFF 2.2's cases for plural or gender, which Koine does not read. "
                + "It stays in the file; translate it in another tool.";
            section.Catalog.Diagnostics.Add(new(DiagnosticSeverity.Warning, DiagnosticKind.Unsupported, message, Source.Name, span));
            section.Unread.Add(unit);
            Extras.Add(("units with cases", unit.Key));
            return;
        }
        if (element["id"] is null)
        {
            var message = "This unit has no id, so its name or source text stands in. Add id=\"…\" to it.";
            section.Catalog.Diagnostics.Add(new(DiagnosticSeverity.Warning, DiagnosticKind.Syntax, message, Source.Name, span, unit.Key));
        }

        section.Units.TryAdd(unit.Key, []);
        var forms = section.Units[unit.Key];
        if (forms.Find(other => other.Category == unit.Category || other.Category is null || unit.Category is null) is { } first)
        {
            var line = Source.Span(first.Element!.Start, first.Element.Start).Line;
            var message = $"The id '{unit.Id}' is also on line {line}, so this unit is ignored. Remove one.";
            section.Catalog.Diagnostics.Add(
                new(DiagnosticSeverity.Warning, DiagnosticKind.DuplicateKey, message, Source.Name, span, unit.Key));
            section.Duplicates.Add(unit);
            Extras.Add(("values that a duplicate key hides", unit.Key));
            return;
        }

        forms.Add(unit);
        if (unit.HasExtras)
        {
            Extras.Add(("suggestions, original data and extensions", unit.Key));
        }
    }

    private IEnumerable<XliffUnit> UnitsIn(XmlNode parent, bool isLocked)
    {
        foreach (var child in parent.AllElements)
        {
            var isChildLocked = child["translate"] is { } translate ? translate == "no" : isLocked;
            var isOwn = child.Namespace == parent.Namespace;
            if (_units.Find(child) is { } own)
            {
                yield return isChildLocked ? own with { IsLocked = true } : own;
            }
            else if (isOwn && child.LocalName is "body" or "group")
            {
                foreach (var unit in UnitsIn(child, isChildLocked))
                {
                    yield return unit;
                }
            }
            else
            {
                Extras.Add(("elements outside the units", new MessageKey(child.Name)));
            }
        }
    }
}
