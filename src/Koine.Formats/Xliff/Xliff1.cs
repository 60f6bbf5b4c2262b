using Koine.Formats.Text;
using Koine.Formats.Xml;

namespace Koine.Formats.Xliff;

/// <summary>XLIFF 1.2, and the versions before it.</summary>
internal sealed class Xliff1 : XliffVersion
{
    private const string MachineQualifier = "mt-suggestion";

    public override string Number => "1.2";

    public override string UnitElement => "trans-unit";

    public override string NameAttribute => "resname";

    public override string SourceLanguageAttribute => "source-language";

    public override string TargetLanguageAttribute => "target-language";

    public override IReadOnlyCollection<string> InlineNames { get; } = ["x", "g", "bx", "ex", "ph", "bpt", "ept", "it", "mrk", "sub"];

    public override string EmptyFile => """
        <?xml version="1.0" encoding="UTF-8"?>
        <xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
          <file original="messages" datatype="plaintext" source-language="en">
            <body>
            </body>
          </file>
        </xliff>

        """;

    public override XmlNode LanguageElement(XmlNode file) => file;

    public override XmlNode Body(XmlNode file) => file.Element("body") ?? file;

    public override XliffUnit Read(XliffUnit unit, SourceText source)
    {
        var element = unit.Element!;
        var original = element.Element("source") ?? throw NoSource(source, element);
        var target = element.Element("target");
        var text = target is null ? null : InlineCodes.ToText(target, source);
        var state = target?["state"];
        return unit with
        {
            Source = InlineCodes.ToText(original, source),
            Target = text is "" && state is not ("translated" or "final" or "signed-off") ? null : text,
            TextLocation = LocationOf(target ?? original, source),
            State = state is "final" or "signed-off" || element["approved"] == "yes" ? TranslationState.Approved
                : state is not "new" && target?["state-qualifier"] is MachineQualifier or "leveraged-mt" ? TranslationState.Machine
                : state is "new" || state?.StartsWith("needs-", StringComparison.Ordinal) == true ? TranslationState.Draft
                : TranslationState.Translated,
            Notes = [.. element.AllElements.Select(ReadNote).OfType<XliffNote>()],
        };
    }

    public override IEnumerable<string> RenderChildren(XliffUnit unit, XmlLayout layout, XliffMarkup markup)
    {
        yield return layout.Inline("source", "", markup.Source);
        if (unit.Target is not null)
        {
            yield return RenderTarget(unit, layout, markup);
        }

        foreach (var note in unit.Notes)
        {
            yield return RenderNote(note, layout.Inner, markup.Escaper);
        }
    }

    public override void UpdateTexts(TextEdits edits, XliffUnit old, XliffUnit wanted, XliffMarkup markup)
    {
        var element = old.Element!;
        var source = element.Element("source")!;
        var segmented = element.Element("seg-source");
        if (wanted.Source != old.Source)
        {
            edits.SetContent(source, markup.Source);
            if (segmented is not null)
            {
                edits.Remove(segmented);
                segmented = null;
            }
        }

        var isRestated = wanted.Target != old.Target || wanted.State != old.State;
        switch (element.Element("target"), wanted.Target)
        {
            case (null, not null):
                edits.InsertAfter(segmented ?? source, RenderTarget(wanted, new XmlLayout("", "", element.Prefix), markup));
                break;
            case ({ } target, null) when old.Target is not null:
                edits.Remove(target);
                break;
            case ({ } target, not null) when isRestated:
                UpdateTarget(edits, target, old, wanted, markup);
                break;
        }

        if (isRestated && element["approved"] == "yes" && (wanted.State != TranslationState.Approved || wanted.Target is null))
        {
            edits.SetAttribute(element, element.Attribute("approved"), "");
        }
    }

    public override void UpdateNotes(TextEdits edits, XmlNode unit, List<XmlNode> removed, List<XliffNote> added, XliffMarkup markup)
    {
        removed.ForEach(edits.Remove);
        // The schema wants extensions after all else.
        var last = unit.AllElements.Last(child => child.Namespace == unit.Namespace);
        var lead = edits.Lead(unit.Element("source")!);
        var layout = new XmlLayout(lead, lead.Length > 0 ? "  " : "", unit.Prefix);
        added.ForEach(note => edits.Insert(last.End, lead + RenderNote(note, layout, markup.Escaper)));
    }

    private static XliffNote? ReadNote(XmlNode element)
    {
        string? Context(string type) => element.Elements("context").FirstOrDefault(context => context["context-type"] == type)?.InnerText;

        return element.LocalName switch
        {
            "note" when element.InnerText.Length > 0 =>
                new XliffNote(element["from"] == "translator" ? XliffNoteKind.Comment : XliffNoteKind.Note, element.InnerText, element),
            "context-group" when Context("sourcefile") is { } path =>
                new XliffNote(XliffNoteKind.Reference, Context("linenumber") is { } line ? $"{path}:{line}" : path, element),
            _ => null,
        };
    }

    private static string StateAttribute(TranslationState state) => state switch
    {
        TranslationState.Draft or TranslationState.Machine => " state=\"needs-review-translation\"",
        TranslationState.Approved => " state=\"final\"",
        _ => " state=\"translated\"",
    };

    private static string QualifierAttribute(TranslationState state) =>
        state == TranslationState.Machine ? $" state-qualifier=\"{MachineQualifier}\"" : "";

    private static string RenderTarget(XliffUnit unit, XmlLayout layout, XliffMarkup markup) =>
        layout.Inline("target", StateAttribute(unit.State) + QualifierAttribute(unit.State), markup.Target);

    private static string RenderNote(XliffNote note, XmlLayout layout, XmlEscaper escaper)
    {
        if (note.Kind != XliffNoteKind.Reference)
        {
            return layout.Inline("note", note.Kind == XliffNoteKind.Comment ? " from=\"translator\"" : "", escaper.Note(note.Text));
        }

        var (path, line) = SourceReference.Split(note.Text);
        var file = layout.Inline("context", " context-type=\"sourcefile\"", escaper.Text(path));
        return layout.Block(
            "context-group",
            " purpose=\"location\"",
            line is null ? [file] : [file, layout.Inline("context", " context-type=\"linenumber\"", line)]);
    }

    private static void UpdateTarget(TextEdits edits, XmlNode target, XliffUnit old, XliffUnit wanted, XliffMarkup markup)
    {
        if (wanted.State != old.State || wanted.Target is "")
        {
            edits.SetAttribute(target, target.Attribute("state"), StateAttribute(wanted.State));
            edits.SetAttribute(target, target.Attribute("state-qualifier"), QualifierAttribute(wanted.State));
        }

        if (wanted.Target != old.Target)
        {
            edits.SetContent(target, markup.Target);
        }
    }
}
