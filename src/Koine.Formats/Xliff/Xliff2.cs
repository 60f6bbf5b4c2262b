using System.Globalization;
using Koine.Formats.Text;
using Koine.Formats.Xml;

namespace Koine.Formats.Xliff;

/// <summary>XLIFF 2.0 and 2.1. A unit is one message, however many segments a tool has cut it into.</summary>
internal sealed class Xliff2 : XliffVersion
{
    private const string MachineSubState = "koine:machine";

    public override string Number => "2.0";

    public override string UnitElement => "unit";

    public override string NameAttribute => "name";

    public override string SourceLanguageAttribute => "srcLang";

    public override string TargetLanguageAttribute => "trgLang";

    public override IReadOnlyCollection<string> InlineNames { get; } = ["ph", "pc", "sc", "ec", "mrk", "sm", "em"];

    public override string EmptyFile => """
        <?xml version="1.0" encoding="UTF-8"?>
        <xliff version="2.0" xmlns="urn:oasis:names:tc:xliff:document:2.0" srcLang="en">
          <file id="messages">
          </file>
        </xliff>

        """;

    public override XmlNode LanguageElement(XmlNode file) => file.Parent!;

    public override XmlNode Body(XmlNode file) => file;

    public override XliffUnit Read(XliffUnit unit, SourceText source)
    {
        var parts = PartsOf(unit.Element!);
        if (parts.Count == 0 || parts.Exists(part => part.Element("source") is null))
        {
            throw NoSource(source, parts.Find(part => part.Element("source") is null) ?? unit.Element!);
        }

        string Text(XmlNode part, string side) => InlineCodes.ToText(part.Element(side) ?? part.Element("source")!, source);
        var segments = parts.FindAll(part => part.LocalName == "segment");
        var inTargetOrder = parts
            .Select(
                (part, index) =>
                    (
                        Part: part,
                        Order: int.TryParse(part.Element("target")?["order"], CultureInfo.InvariantCulture, out var order)
                            ? order
                            : index + 1))
            .OrderBy(placed => placed.Order);
        var hasTarget = segments.Exists(HasTarget);
        return unit with
        {
            Source = string.Concat(parts.Select(part => Text(part, "source"))),
            Target = hasTarget ? string.Concat(inTargetOrder.Select(placed => Text(placed.Part, "target"))) : null,
            TextLocation = LocationOf(parts[0].Element("target") ?? parts[0].Element("source")!, source),
            State = hasTarget ? segments.Min(StateOf) : TranslationState.Translated,
            Notes =
            [
                .. (unit.Element!.Element("notes")?.Elements("note") ?? [])
                    .Where(note => note.InnerText.Length > 0)
                    .Select(note => new XliffNote(KindOf(note["category"]), note.InnerText, note)),
            ],
        };
    }

    public override IEnumerable<string> RenderChildren(XliffUnit unit, XmlLayout layout, XliffMarkup markup)
    {
        if (unit.Notes.Count > 0)
        {
            yield return layout.Inner.Block("notes", "", unit.Notes.Select(note => RenderNote(note, layout, markup.Escaper)));
        }

        yield return RenderSegment(unit, layout.Inner, markup.Source, markup);
    }

    public override void UpdateTexts(TextEdits edits, XliffUnit old, XliffUnit wanted, XliffMarkup markup)
    {
        var parts = PartsOf(old.Element!);
        var isRewritten = wanted.Source != old.Source || wanted.Target != old.Target;
        if (isRewritten && parts is not [{ LocalName: "segment" }])
        {
            // Nobody can tell which words of a new text belong to which segment, so they become one.
            var lead = edits.Lead(parts[0]);
            var layout = new XmlLayout(lead, lead.Length > 0 ? "  " : "", old.Element!.Prefix);
            edits.Replace(parts[0].Start, parts[^1].End, RenderSegment(wanted, layout, markup.Source, markup));
            return;
        }

        var needsState = wanted.Target is null
            ? old.Target is not null
            : wanted.State != old.State || old.Target is null || wanted.Target is "";
        var isRestated = needsState && (isRewritten || wanted.State != old.State);
        foreach (var segment in parts.Where(part => isRestated && part.LocalName == "segment"))
        {
            edits.SetAttribute(segment, segment.Attribute("state"), StateAttribute(wanted));
            edits.SetAttribute(segment, segment.Attribute("subState"), SubStateAttribute(wanted));
        }

        var source = parts[0].Element("source")!;
        if (wanted.Source != old.Source)
        {
            edits.SetContent(source, markup.Source);
        }

        switch (wanted.Target != old.Target, parts[0].Element("target"))
        {
            case (true, null):
                edits.InsertAfter(source, new XmlLayout("", "", source.Prefix).Inline("target", "", markup.Target));
                break;
            case (true, { } target) when wanted.Target is null:
                edits.Remove(target);
                break;
            case (true, { } target):
                edits.SetContent(target, markup.Target);
                break;
        }
    }

    public override void UpdateNotes(TextEdits edits, XmlNode unit, List<XmlNode> removed, List<XliffNote> added, XliffMarkup markup)
    {
        var notes = unit.Element("notes");
        var next = notes ?? unit.Element("originalData") ?? PartsOf(unit)[0];
        var lead = edits.Lead(next);
        var layout = new XmlLayout(lead, lead.Length > 0 ? "  " : "", unit.Prefix);
        var rendered = added.ConvertAll(note => RenderNote(note, layout, markup.Escaper));
        if (notes is null)
        {
            edits.InsertBefore(next, layout.Block("notes", "", rendered));
        }
        else if (notes.AllElements.Count() > removed.Count)
        {
            removed.ForEach(edits.Remove);
            rendered.ForEach(note => edits.InsertAfter(notes.AllElements.Last(), note));
        }
        else if (added.Count > 0)
        {
            edits.Replace(notes.Start, notes.End, layout.Block("notes", "", rendered));
        }
        else
        {
            edits.Remove(notes);
        }
    }

    private static List<XmlNode> PartsOf(XmlNode unit) =>
        [.. unit.AllElements.Where(child => child.Namespace == unit.Namespace && child.LocalName is "segment" or "ignorable")];

    private static bool HasTarget(XmlNode segment) =>
        segment.Element("target") is { } target && (target.Children.Count > 0 || segment["state"] is not (null or "initial"));

    // The standard's default is "initial", but tools that write no states mean their targets to be used.
    private static TranslationState StateOf(XmlNode segment) => segment["state"] switch
    {
        _ when !HasTarget(segment) => TranslationState.Draft,
        "reviewed" or "final" => TranslationState.Approved,
        "initial" => TranslationState.Draft,
        _ => segment["subState"] == MachineSubState ? TranslationState.Machine : TranslationState.Translated,
    };

    private static string StateAttribute(XliffUnit unit) => unit.State switch
    {
        _ when unit.Target is null => "",
        TranslationState.Draft => " state=\"initial\"",
        TranslationState.Approved => " state=\"final\"",
        _ => " state=\"translated\"",
    };

    private static string SubStateAttribute(XliffUnit unit) =>
        unit is { Target: not null, State: TranslationState.Machine } ? $" subState=\"{MachineSubState}\"" : "";

    private static string RenderSegment(XliffUnit unit, XmlLayout layout, string source, XliffMarkup markup) =>
        layout.Block(
            "segment",
            StateAttribute(unit) + SubStateAttribute(unit),
            unit.Target is null
                ? [layout.Inline("source", "", source)]
                : [layout.Inline("source", "", source), layout.Inline("target", "", markup.Target)]);

    private static string RenderNote(XliffNote note, XmlLayout layout, XmlEscaper escaper)
    {
        var category = note.Kind switch { XliffNoteKind.Comment => "translator", XliffNoteKind.Reference => "location", _ => null };
        return layout.Inline("note", escaper.Attribute("category", category), escaper.Note(note.Text));
    }
}
