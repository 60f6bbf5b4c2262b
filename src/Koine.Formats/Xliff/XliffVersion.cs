using Koine.Formats.Text;
using Koine.Formats.Xml;

namespace Koine.Formats.Xliff;

/// <summary>What differs between XLIFF 1.2 and 2.0.</summary>
internal abstract class XliffVersion
{
    public static XliffVersion First { get; } = new Xliff1();

    public static XliffVersion Second { get; } = new Xliff2();

    public bool IsSecond => this == Second;

    public abstract string Number { get; }

    public abstract string UnitElement { get; }

    /// <summary>The attribute that names a unit's resource, which need not be unique or look like an id.</summary>
    public abstract string NameAttribute { get; }

    public abstract string SourceLanguageAttribute { get; }

    public abstract string TargetLanguageAttribute { get; }

    public abstract IReadOnlyCollection<string> InlineNames { get; }

    /// <summary>A file without units.</summary>
    public abstract string EmptyFile { get; }

    public static XliffVersion Of(XmlNode root) =>
        root["version"] is ['2', ..] || root.Namespace.Contains(":document:2", StringComparison.Ordinal) ? Second : First;

    /// <summary>The element that says a file's languages.</summary>
    public abstract XmlNode LanguageElement(XmlNode file);

    /// <summary>The element that holds a file's units and groups.</summary>
    public abstract XmlNode Body(XmlNode file);

    /// <summary>Adds the texts, the state and the notes to a unit that has its key and element.</summary>
    public abstract XliffUnit Read(XliffUnit unit, SourceText source);

    public abstract IEnumerable<string> RenderChildren(XliffUnit unit, XmlLayout layout, XliffMarkup markup);

    public abstract void UpdateTexts(TextEdits edits, XliffUnit old, XliffUnit wanted, XliffMarkup markup);

    public abstract void UpdateNotes(TextEdits edits, XmlNode unit, List<XmlNode> removed, List<XliffNote> added, XliffMarkup markup);

    protected static XliffNoteKind KindOf(string? label) => label switch
    {
        "translator" => XliffNoteKind.Comment,
        "location" => XliffNoteKind.Reference,
        _ => XliffNoteKind.Note,
    };

    protected static FileSpan LocationOf(XmlNode text, SourceText source) => source.Span(text.ContentStart, text.ContentEnd);

    protected static CatalogException NoSource(SourceText source, XmlNode element) =>
        source.Error(DiagnosticKind.Syntax, $"This <{element.LocalName}> has no <source>. Add one.", element.Start, element.ContentStart);
}
