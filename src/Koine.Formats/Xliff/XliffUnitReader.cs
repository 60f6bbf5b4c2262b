using Koine.Formats.Text;
using Koine.Formats.Xml;

namespace Koine.Formats.Xliff;

/// <summary>Reads each unit as soon as it is parsed, and lets go of its elements. They would take ten times the file's size.</summary>
internal sealed class XliffUnitReader(SourceText source, Limits limits)
{
    private const string PluralModule = "urn:oasis:names:tc:xliff:pgs:1.0";

    private readonly Dictionary<XmlNode, XliffUnit> _units = [];

    /// <summary>Whether a unit's segments are alternatives, as XLIFF 2.2 allows. Joining them would destroy them.</summary>
    public static bool HasCases(XmlNode unit) => unit.Attribute("switch", PluralModule) is not null;

    /// <summary>The unit that was read from an element; null if that is no unit.</summary>
    public XliffUnit? Find(XmlNode element) => _units.GetValueOrDefault(element);

    public void Visit(XmlNode element)
    {
        if (element.LocalName is not ("trans-unit" or "unit") || VersionAround(element) is not { } version
            || element.LocalName != version.UnitElement)
        {
            return;
        }

        var unit = Identify(version.Read(new XliffUnit(new MessageKey(""), null) { Element = element }, source), version);
        var longest = unit.Notes.Select(note => note.Text.Length).Append(unit.Source.Length).Append(unit.Target?.Length ?? 0).Max();
        ReadLimits.CheckText(longest, source, element.Start, limits);
        _units[element] = unit with
        {
            Notes = [.. unit.Notes.Select(note => note with { Element = null })],
            HasExtras = element.AllElements.Any(child =>
                child.Namespace != element.Namespace || child.LocalName is "alt-trans" or "originalData"),
        };
        element.ForgetChildren();
    }

    /// <summary>The unit with its elements, which changing it needs.</summary>
    public XliffUnit Reopen(XliffUnit unit, XliffVersion version) =>
        version.Read(unit with { Element = new XmlTreeParser(source, limits).ParseAgain(unit.Element!) }, source);

    // Null unless only groups, a body and a file lie between the element and the root.
    private static XliffVersion? VersionAround(XmlNode element)
    {
        var parent = element.Parent!;
        while (parent.LocalName is "body" or "group" && parent.Namespace == element.Namespace)
        {
            parent = parent.Parent!;
        }

        return parent is { LocalName: "file", Parent: { LocalName: "xliff", Parent.Parent: null } root }
            && parent.Namespace == element.Namespace
            && root.Namespace == element.Namespace
            ? XliffVersion.Of(root)
            : null;
    }

    private static XliffUnit Identify(XliffUnit unit, XliffVersion version)
    {
        var element = unit.Element!;
        var id = element["id"] ?? element[version.NameAttribute] ?? unit.Source;
        var own = element.Attributes.FindAll(attribute => attribute.Namespace == XliffUnit.Extension);
        var marks = own.Count == 0 ? unit.Marks : own.ToDictionary(mark => mark.LocalName, mark => mark.Value);
        var context = marks.GetValueOrDefault(XliffEntries.ContextMark);
        var key = marks.TryGetValue(XliffEntries.PathMark, out var path)
            ? MessageKey.FromPathString(path, context)
            : new MessageKey(element[version.NameAttribute] ?? id, context);
        var isForm = PluralKeywords.TryParse(marks.GetValueOrDefault(XliffEntries.PluralMark), out var category);
        return unit with { Key = key, Category = isForm ? category : null, Id = id, Marks = marks };
    }
}
