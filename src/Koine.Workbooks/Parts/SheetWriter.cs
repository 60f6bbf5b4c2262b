using System.Globalization;
using System.Xml;
using Koine.Workbooks.Flow;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;
using Koine.Workbooks.Translating;

namespace Koine.Workbooks.Parts;

/// <summary>Writes a sheet from its frame and a second reading of its cells, of which it changes only those that must change.</summary>
internal sealed class SheetWriter(Sheet sheet, Outcome outcome)
{
    private readonly Dictionary<int, (Formula Formula, FormulaTemplate Template)> _lastInColumn = [];
    private int _ordinal;
    private int _next;

    private Workbook Workbook => outcome.Workbook;

    public void Update()
    {
        var package = Workbook.Package;
        if (package.IsChanged(sheet.Part) || sheet.Cells.Exists(cell => MustChange(cell.Content)))
        {
            package.Write(sheet.Part, writer => package.Read(sheet.Part, reader => Write(reader, writer)));
        }
    }

    private bool MustChange(FlowNode content) => content switch
    {
        TextSite { SharedIndex: >= 0 } text => Workbook.Strings.NewIndexOf(text) is not null,
        TextSite text => text.IsChanged,
        _ => content is Formula formula && (formula.IsChanged || formula.IsUnshared || outcome.Results.AreStale(formula)),
    };

    private void Write(XmlReader reader, XmlWriter writer)
    {
        writer.CopyStartTag(reader);
        reader.Enter();
        foreach (var element in sheet.Frame.Elements())
        {
            reader.NextChild();
            if (element.Name.LocalName == "sheetData")
            {
                CopyChildren(reader, writer, "row", () => CopyChildren(reader, writer, "c", () => WriteCell(reader, writer)));
            }
            else
            {
                element.WriteTo(writer);
                reader.Skip();
            }
        }

        writer.WriteEndElement();
    }

    private static void CopyChildren(XmlReader reader, XmlWriter writer, string name, Action writeNamed)
    {
        writer.CopyStartTag(reader);
        for (var isOpen = reader.Enter(); isOpen && reader.NextChild();)
        {
            if (reader.LocalName == name)
            {
                writeNamed();
            }
            else
            {
                writer.WriteNode(reader, defattr: false);
            }
        }

        writer.WriteEndElement();
    }

    private void WriteCell(XmlReader reader, XmlWriter writer)
    {
        var isListed = _next < sheet.Ordinals.Count && sheet.Ordinals[_next] == _ordinal;
        var (cell, content) = isListed ? sheet.Cells[_next++] : default;
        _ordinal++;
        if (!isListed || !MustChange(content))
        {
            writer.WriteNode(reader, defattr: false);
            return;
        }

        // A formula's result is a text of type str, however the original stored it.
        var type = reader.GetAttribute("t");
        var isStale = content is Formula stale && outcome.Results.AreStale(stale);
        writer.CopyStartTag(reader, isStale && type is "s" or "inlineStr" ? ("t", "str") : default);
        for (var isOpen = reader.Enter(); isOpen && reader.NextChild();)
        {
            switch (content, reader.LocalName)
            {
                case (TextSite text, "v" or "is"):
                    WriteText(reader, writer, text);
                    break;
                case (Formula formula, "f") when formula.IsChanged || formula.IsUnshared:
                    WriteFormula(reader, writer, formula, cell);
                    break;
                case (Formula formula, "v" or "is") when isStale:
                    WriteResult(reader, writer, formula, cell, type);
                    break;
                default:
                    writer.WriteNode(reader, defattr: false);
                    break;
            }
        }

        writer.WriteEndElement();
    }

    private void WriteText(XmlReader reader, XmlWriter writer, TextSite text)
    {
        var space = reader.NamespaceURI;
        if (reader.LocalName == "is")
        {
            outcome.Restyle(text, RichString.Read(reader, Workbook.Package.Trees)).Write(writer, "is", space);
            return;
        }

        var index = text.SharedIndex >= 0 ? Workbook.Strings.NewIndexOf(text) : null;
        WriteValue(writer, space, index?.ToString(CultureInfo.InvariantCulture) ?? text.Current);
        reader.Skip();
    }

    private void WriteFormula(XmlReader reader, XmlWriter writer, Formula formula, CellAddress cell)
    {
        writer.WriteStartElement(reader.Prefix, "f", reader.NamespaceURI);
        while (reader.MoveToNextAttribute())
        {
            if (!(formula.IsUnshared && reader.Name is "t" or "ref" or "si"))
            {
                writer.CopyAttribute(reader);
            }
        }

        reader.MoveToElement();
        if (reader.ReadElementContentAsString().Length > 0 || formula.IsUnshared)
        {
            writer.WriteString(EscapedText.Encode(cell == formula.Place.Cell ? formula.Current : TemplateOf(formula, cell).CopyTo(cell)));
        }

        writer.WriteEndElement();
    }

    private FormulaTemplate TemplateOf(Formula formula, CellAddress cell)
    {
        if (!_lastInColumn.TryGetValue(cell.Column, out var last) || last.Formula != formula)
        {
            last = (formula, new FormulaTemplate(formula.Current, formula.Place.Cell));
            _lastInColumn[cell.Column] = last;
        }

        return last.Template;
    }

    private void WriteResult(XmlReader reader, XmlWriter writer, Formula formula, CellAddress cell, string? type)
    {
        var space = reader.NamespaceURI;
        var result = reader.LocalName == "is"
            ? RichString.Read(reader, Workbook.Package.Trees).Text
            : EscapedText.Decode(reader.ReadElementContentAsString());
        if (type == "s" && result.Length > 0)
        {
            result = Workbook.Strings[Workbook.Strings.IndexFrom(result, new Place(sheet, cell))].Text;
        }

        var isText = type is "str" or "s" or "inlineStr";
        if ((isText || formula.Replacement is not null ? outcome.Results.Refresh(formula, result, cell) : result) is { } refreshed)
        {
            WriteValue(writer, space, refreshed);
        }
    }

    private static void WriteValue(XmlWriter writer, string space, string value)
    {
        writer.WriteStartElement("v", space);
        if (value.AsSpan().Trim().Length < value.Length)
        {
            writer.WriteAttributeString("xml", "space", null, "preserve");
        }

        writer.WriteString(EscapedText.Encode(value));
        writer.WriteEndElement();
    }
}
