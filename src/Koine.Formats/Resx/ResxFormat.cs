using System.Text;
using Koine.Formats.Text;
using Koine.Formats.Trees;
using Koine.Formats.Xml;

namespace Koine.Formats.Resx;

/// <summary>.NET's XML resource files.</summary>
internal sealed class ResxFormat : ICatalogFormat
{
    private const string Forms = "System.Windows.Forms, Version=4.0.0.0, Culture=neutral, PublicKeyToken=b77a5c561934e089";

    private const string EmptyFile = $"""
        <?xml version="1.0" encoding="utf-8"?>
        <root>
          <resheader name="resmimetype">
            <value>text/microsoft-resx</value>
          </resheader>
          <resheader name="version">
            <value>2.0</value>
          </resheader>
          <resheader name="reader">
            <value>System.Resources.ResXResourceReader, {Forms}</value>
          </resheader>
          <resheader name="writer">
            <value>System.Resources.ResXResourceWriter, {Forms}</value>
          </resheader>
        </root>

        """;

    public string Name => "resx";

    public IReadOnlyList<string> Extensions { get; } = new[] { ".resx", ".resw" };

    public FormatFeatures Features => FormatFeatures.Notes;

    public IReadOnlyList<Catalog> Read(CatalogInput input, ReadOptions options)
    {
        var document = ResxDocument.Parse(input, options);
        var others = document.OtherNames.Select(name => ("resources that are not text", new MessageKey(name)));
        var hidden = document
            .Strings.Where(pair => pair.Value.Count > 1)
            .Select(pair => ("values that a duplicate key hides", new MessageKey(pair.Key)));
        document.Catalog.Origin = new CatalogOrigin(this, input, options) { Extras = [.. others, .. hidden] };
        return [document.Catalog];
    }

    public CatalogOutput Write(IReadOnlyList<Catalog> catalogs, WriteOptions options)
    {
        var report = new WriteReport(this, options);
        var catalog = report.Single(catalogs);
        var origin = catalog.Origin?.Format is ResxFormat ? catalog.Origin : null;
        var document = ResxDocument.Parse(origin?.Input ?? new(Encoding.UTF8.GetBytes(EmptyFile)), origin?.Options ?? ReadOptions.Default);
        var original = origin is null ? null : document.Catalog;
        report.DropUnsupported(catalog, Features, original);

        // RESX is flat and has no plurals, so keys are spelled as in flat JSON.
        var leaves = new LeafWriter(catalog, original, PluralDialect.Suffixes, report) { WithLiterals = false }.Write();
        var strings = new TreeBuilder(KeyLayout.Flat, report).Build(leaves);
        CheckNames(strings, document, report);

        var edits = new TextEdits(document.Source);
        var hasDuplicates = document.Strings.Values.Any(elements => elements.Count > 1);
        var items = new XmlItems(edits, !hasDuplicates && EntryOrder.IsChanged(catalog, document.Catalog));
        var escaper = new XmlEscaper(document.Source, report);
        foreach (var text in strings.Children)
        {
            if (document.Strings.Remove(text.Name.Name, out var elements))
            {
                items.Keep(
                    elements[0],
                    own => Update(own, elements[0], document.Catalog.Find(new MessageKey(text.Name.Name))!, text, escaper));
            }
            else
            {
                items.Add(layout => Render(layout, text, escaper));
            }
        }

        foreach (var removed in document.Strings.Values.SelectMany(elements => elements))
        {
            edits.Remove(removed);
        }

        items.Finish(document.Root);
        return report.Finish(TextEncoder.Encode(edits.Apply(), document.Source, report));
    }

    private static void CheckNames(TreeNode strings, ResxDocument document, WriteReport report)
    {
        if (document.OtherNames.Find(name => strings.Find(name) is not null && !document.Strings.ContainsKey(name)) is { } taken)
        {
            throw report.Clash(new MessageKey(taken), strings.Find(taken)!.Owner!, "the first is a resource that is not text");
        }

        if (strings.Children.FirstOrDefault(text => ResxDocument.IsDesigners(text.Name.Name)) is { } reserved)
        {
            var message = $"In a RESX file, the key '{reserved.Name}' would be the form designer's, and no text. Rename it.";
            throw report.Error(DiagnosticKind.Unsupported, message, reserved.Owner);
        }

        var names = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var text in strings.Children.Where(text => !names.TryAdd(text.Name.Name, text.Name.Name)))
        {
            // What the file had already was reported when it was read.
            var (first, second) = (names[text.Name.Name], text.Name.Name);
            if (!document.Strings.ContainsKey(first) || !document.Strings.ContainsKey(second))
            {
                report.Warn(DiagnosticKind.KeyClash, ResxDocument.DifferOnlyInCase(first, second), text.Owner);
            }
        }
    }

    // A build reads control characters as references, although XML forbids them.
    private static string Value(TreeNode text, XmlEscaper escaper) =>
        escaper.Text(text.Value, character => XmlEscaper.Reference(character));

    private static string Render(XmlLayout layout, TreeNode text, XmlEscaper escaper)
    {
        escaper.Key = text.Owner;
        List<string> children = [layout.Inline("value", "", Value(text, escaper))];
        if (text.Notes.Count > 0)
        {
            children.Add(layout.Inline("comment", "", escaper.Note(string.Join('\n', text.Notes))));
        }

        return layout.Block("data", escaper.Attribute("name", text.Name.Name) + " xml:space=\"preserve\"", children);
    }

    private static void Update(TextEdits edits, XmlNode data, CatalogEntry before, TreeNode text, XmlEscaper escaper)
    {
        escaper.Key = text.Owner;
        var isTextChanged = before.Translation != text.Value;
        var isCommentChanged = !before.Notes.SequenceEqual(text.Notes);
        if (!isTextChanged && !isCommentChanged)
        {
            return;
        }

        if (text.Value.Length > 0 && string.IsNullOrWhiteSpace(text.Value) && !ResxDocument.KeepsSpace(data))
        {
            edits.SetAttribute(data, data.Space, " xml:space=\"preserve\"");
        }

        var layout = new XmlLayout("", "", data.Prefix);
        var commentText = escaper.Note(string.Join('\n', text.Notes));
        var newComment = text.Notes.Count > 0 ? layout.Inline("comment", "", commentText) : "";
        if (data.Element("value") is not { } value)
        {
            edits.SetContent(data, layout.Inline("value", "", Value(text, escaper)) + newComment);
            return;
        }

        if (isTextChanged)
        {
            edits.SetContent(value, Value(text, escaper));
        }

        switch (isCommentChanged, data.Element("comment"))
        {
            case (true, null):
                edits.InsertAfter(value, newComment);
                break;
            case (true, { } comment) when text.Notes.Count == 0:
                edits.Remove(comment);
                break;
            case (true, { } comment):
                edits.SetContent(comment, commentText);
                break;
        }
    }
}
