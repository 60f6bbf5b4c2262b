using Koine.Formats.Text;
using Koine.Formats.Xml;

namespace Koine.Formats.Resx;

/// <summary>A parsed RESX file. Its strings are entries; images and other typed values are never looked into.</summary>
internal sealed class ResxDocument
{
    private readonly HashSet<string> _spellings = new(StringComparer.OrdinalIgnoreCase);

    private ResxDocument(SourceText source, XmlNode root, Catalog catalog) => (Source, Root, Catalog) = (source, root, catalog);

    public SourceText Source { get; }

    public XmlNode Root { get; }

    public Catalog Catalog { get; }

    /// <summary>The elements of each string. Of duplicates, the first is the one that a build keeps.</summary>
    public Dictionary<string, List<XmlNode>> Strings { get; } = [];

    /// <summary>The names of the resources that are not text to translate.</summary>
    public List<string> OtherNames { get; } = [];

    public static ResxDocument Parse(CatalogInput input, ReadOptions options)
    {
        var catalog = new Catalog
        {
            Language = options.Language ?? FileLanguage.FromPath(input.Name),
            SourceLanguage = options.SourceLanguage,
        };
        var source = XmlTreeParser.Decode(input, options, catalog.Diagnostics);
        var document = new ResxDocument(source, new XmlTreeParser(source, options.Limits).Parse(), catalog);
        if (document.Root.LocalName != "root")
        {
            var message = $"A RESX file has the element <root>, not <{document.Root.Name}>. Name the format that this file is in.";
            throw source.Error(DiagnosticKind.Syntax, message, document.Root.Start, document.Root.ContentStart);
        }

        foreach (var data in document.Root.Elements("data"))
        {
            document.Add(data, options.Limits);
        }

        return document;
    }

    public static string DifferOnlyInCase(string first, string second) =>
        $"'{first}' and '{second}' differ only in letter case, so a build ignores the second. Rename one.";

    /// <summary>The element that holds the text: <c>value</c>, or in the short form <c>data</c> itself. Null if there is neither.</summary>
    public static XmlNode? ValueOf(XmlNode data) => data.Element("value") ?? (data.AllElements.Any() ? null : data);

    /// <summary>Without <c>xml:space="preserve"</c>, a build takes a value that is only white space for an empty one.</summary>
    public static bool KeepsSpace(XmlNode data) => data.Space?.Value == "preserve";

    /// <summary>The Windows Forms designer keeps the names and types of its controls under <c>&gt;&gt;</c>.</summary>
    public static bool IsDesigners(string name) => name.StartsWith(">>", StringComparison.Ordinal);

    private static bool IsText(XmlNode data, string name) =>
        data["mimetype"] is null
        && data["type"]?.Split(',')[0].Trim() is null or "System.String"
        && !IsDesigners(name);

    private void Add(XmlNode data, Limits limits)
    {
        var name = data["name"]
            ?? throw Source.Error(DiagnosticKind.Syntax, "This <data> has no name. Add name=\"…\" to it.", data.Start, data.ContentStart);
        if (!IsText(data, name))
        {
            OtherNames.Add(name);
            return;
        }

        var value = ValueOf(data);
        if (value?.AllElements.FirstOrDefault() is { } tag)
        {
            throw Source.Error(
                DiagnosticKind.Syntax,
                $"A RESX value cannot hold the tag <{tag.Name}>. Write its < as &lt;.",
                tag.Start,
                tag.ContentStart);
        }

        var text = value?.InnerText ?? "";
        var entry = new CatalogEntry(new MessageKey(name))
        {
            Translation = string.IsNullOrWhiteSpace(text) && !KeepsSpace(data) ? "" : text,
            Location = Source.Span(data.Start, data.ContentStart),
            TranslationLocation = Source.Span((value ?? data).ContentStart, (value ?? data).ContentEnd),
        };
        ReadLimits.CheckText(entry.Translation.Length, Source, data.Start, limits);
        if (data.Element("comment")?.InnerText is { Length: > 0 } comment)
        {
            ReadLimits.CheckText(comment.Length, Source, data.Start, limits);
            Array.ForEach(comment.Split('\n'), entry.Notes.Add);
        }

        if (!Catalog.TryAdd(entry))
        {
            var message =
                $"The name '{name}' is also on line {Catalog.Find(entry.Key)!.Location.Line}, so a build ignores it here. Remove one.";
            Catalog.Diagnostics.Add(
                new(DiagnosticSeverity.Warning, DiagnosticKind.DuplicateKey, message, Source.Name, entry.Location, entry.Key));
        }
        else if (!_spellings.Add(name) && _spellings.TryGetValue(name, out var first))
        {
            var message = DifferOnlyInCase(first, name);
            Catalog.Diagnostics.Add(
                new(DiagnosticSeverity.Warning, DiagnosticKind.KeyClash, message, Source.Name, entry.Location, entry.Key));
        }

        Strings.TryAdd(name, []);
        Strings[name].Add(data);
    }
}
