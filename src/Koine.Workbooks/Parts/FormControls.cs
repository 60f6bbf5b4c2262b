using System.Xml;
using System.Xml.Linq;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;

namespace Koine.Workbooks.Parts;

/// <summary>Buttons, check boxes and lists. Excel stores each twice: in a part of its own, and in a legacy (VML) drawing.</summary>
internal static class FormControls
{
    public static void ReadProperties(Workbook workbook, XElement control, Sheet sheet)
    {
        foreach (var link in (string[])["fmlaLink", "fmlaRange", "fmlaGroup", "fmlaTxbx"])
        {
            workbook.AddFormula(control, link, new Place(sheet), $"a control on {new Place(sheet)}");
        }
    }

    public static void ReadLegacyDrawing(Workbook workbook, string part, Sheet sheet)
    {
        var markup = workbook.Package.ReadText(part);
        if (!markup.Contains("Fmla", StringComparison.Ordinal) && !markup.Contains("<font", StringComparison.Ordinal))
        {
            return;
        }

        var place = new Place(sheet);
        if (Parse(workbook.Package, part, markup) is not { } root)
        {
            var reason = new Reason($"a control on {place} refers to it from a drawing that is not valid XML", "Save it again in Excel.");
            var names = workbook.Sheets.Select(named => named.Name);
            var used = names.Where(name => markup.Contains(SheetPrefix.Quote(name.Source) + "!", StringComparison.Ordinal));
            workbook.Constraints.Keep([.. used], reason);
            return;
        }

        foreach (var link in root.All("FmlaLink", "FmlaRange", "FmlaGroup", "FmlaTxbx", "FmlaPict"))
        {
            workbook.AddFormula(link, place, $"a control on {place}");
        }

        foreach (var caption in root.All("font").Where(font => !font.HasElements))
        {
            // As in HTML, a line break in the markup is a space.
            var lines = caption.Value.Split(['\r', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            var text = string.Join(' ', lines);
            workbook.AddText(TextKind.Drawing, text, place, translation => caption.Value = translation);
        }
    }

    private static XElement? Parse(Package package, string part, string markup)
    {
        try
        {
            // Excel leaves its line breaks unclosed.
            using var reader = Xml.CreateReader(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(markup.Replace("<br>", "<br/>"))));
            reader.MoveToContent();
            package.Guard.Part = part;
            return markup.Contains('\uFFFD') ? null : package.Track(part, TreeReader.Read(reader, package.Guard));
        }
        catch (Exception error) when (error is XmlException or InvalidDataException)
        {
            return null;
        }
    }
}
