using System.Globalization;
using System.Xml;
using Koine.Workbooks.Flow;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;
using Koine.Workbooks.Translating;

namespace Koine.Workbooks.Parts;

/// <summary>Writes a sheet from its frame and a second reading of its cells, of which it changes only those that must change.</summary>
internal sealed class SheetWriter
{
    private readonly Sheet _sheet;
    private readonly Outcome _outcome;
    private readonly XmlCopier _copier;
    private readonly XmlReader _reader;
    private readonly XmlWriter _writer;
    private readonly IEnumerator<(int Ordinal, CellAddress Cell, FlowNode Content)> _changes;
    private readonly Dictionary<int, (Formula Formula, FormulaTemplate Template)> _lastInColumn = [];
    private bool _hasMoreChanges;
    private int _ordinal;

    private SheetWriter(Sheet sheet, Outcome outcome, XmlCopier copier)
    {
        _sheet = sheet;
        _outcome = outcome;
        _copier = copier;
        _reader = copier.Reader;
        _writer = copier.Writer;
        _changes = ChangesOf(sheet, outcome.Workbook.Strings).GetEnumerator();
        _hasMoreChanges = _changes.MoveNext();
    }

    private Workbook Workbook => _outcome.Workbook;

    /// <summary>Has a sheet written anew when the package is saved, if anything in it has changed.</summary>
    public static void Update(Sheet sheet, Outcome outcome)
    {
        var package = outcome.Workbook.Package;
        if (package.IsChanged(sheet.Part) || ChangesOf(sheet, outcome.Workbook.Strings).Any())
        {
            package.Rewrite(sheet.Part, copier => new SheetWriter(sheet, outcome, copier).Write());
        }
    }

    private static IEnumerable<(int, CellAddress, FlowNode)> ChangesOf(Sheet sheet, SharedStrings strings) =>
        sheet.Cells.Changeable().Where(cell => cell.Content switch
        {
            Formula formula => formula.IsChanged || formula.IsUnshared || formula.HasStaleResults,
            TextSite { SharedIndex: >= 0 } text => strings.NewIndexOf(text) is not null,
            _ => cell.Content is TextSite { IsChanged: true },
        });

    private void Write()
    {
        var writeCell = WriteCell;
        _copier.CopyStartTag();
        _reader.Enter();
        foreach (var element in _sheet.Frame.Elements())
        {
            _reader.NextChild();
            if (element.Name.LocalName == "sheetData")
            {
                CopyChildren("row", () => CopyChildren("c", writeCell));
            }
            else
            {
                element.WriteTo(_writer);
                _reader.Skip();
            }
        }

        _writer.WriteEndElement();
    }

    private void CopyChildren(string name, Action writeNamed)
    {
        _copier.CopyStartTag();
        for (var isOpen = _reader.Enter(); isOpen && _reader.NextChild();)
        {
            if (_reader.LocalName == name)
            {
                writeNamed();
            }
            else
            {
                _copier.CopyElement();
            }
        }

        _writer.WriteEndElement();
    }

    private void WriteCell()
    {
        if (_hasMoreChanges && _changes.Current.Ordinal == _ordinal)
        {
            WriteChangedCell(_changes.Current.Cell, _changes.Current.Content);
            _hasMoreChanges = _changes.MoveNext();
        }
        else
        {
            _copier.CopyElement();
        }

        _ordinal++;
    }

    private void WriteChangedCell(CellAddress cell, FlowNode content)
    {
        // A formula's result is a text of type str, however the original stored it.
        var staleType = content is Formula { HasStaleResults: true } ? _reader.GetAttribute("t") ?? "n" : null;
        _copier.CopyStartTag(staleType is "s" or "inlineStr" ? ("t", "str") : default);
        for (var isOpen = _reader.Enter(); isOpen && _reader.NextChild();)
        {
            switch (content, _reader.LocalName)
            {
                case (TextSite text, "v" or "is"):
                    WriteText(text);
                    break;
                case (Formula formula, "f") when formula.IsChanged || formula.IsUnshared:
                    WriteFormula(formula, cell);
                    break;
                case (Formula formula, "v" or "is") when staleType is not null:
                    WriteResult(formula, cell, staleType);
                    break;
                default:
                    _copier.CopyElement();
                    break;
            }
        }

        _writer.WriteEndElement();
    }

    private void WriteText(TextSite text)
    {
        var space = _reader.NamespaceURI;
        if (_reader.LocalName == "is")
        {
            _outcome.Restyle(text, RichString.Read(_reader, Workbook.Package.Guard)).Write(_writer, "is", space);
            return;
        }

        var index = text.SharedIndex >= 0 ? Workbook.Strings.NewIndexOf(text) : null;
        WriteValue(_reader.Prefix, space, index?.ToString(CultureInfo.InvariantCulture) ?? text.Current);
        _reader.Skip();
    }

    private void WriteFormula(Formula formula, CellAddress cell)
    {
        _writer.WriteStartElement(_reader.Prefix, "f", _reader.NamespaceURI);
        while (_reader.MoveToNextAttribute())
        {
            if (!(formula.IsUnshared && _reader.Name is "t" or "ref" or "si"))
            {
                _copier.CopyAttribute();
            }
        }

        _reader.MoveToElement();
        if (_reader.ReadElementContentAsString().Length > 0 || formula.IsUnshared)
        {
            _writer.WriteString(EscapedText.Encode(cell == formula.Place.Cell ? formula.Current : TemplateOf(formula, cell).CopyTo(cell)));
        }

        _writer.WriteEndElement();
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

    private void WriteResult(Formula formula, CellAddress cell, string type)
    {
        var (prefix, space) = (_reader.Prefix, _reader.NamespaceURI);
        var guard = Workbook.Package.Guard;
        var result = _reader.LocalName == "is" ? RichString.Read(_reader, guard).Text : guard.ReadText(_reader);
        if (type == "s" && result.Length > 0)
        {
            result = Workbook.Strings[Workbook.Strings.IndexFrom(result, new Place(_sheet, cell))].Text;
        }

        var isText = type is "str" or "s" or "inlineStr";
        if ((isText || formula.Replacement is not null ? _outcome.Results.Refresh(formula, result, cell) : result) is { } refreshed)
        {
            WriteValue(prefix, space, refreshed);
        }
    }

    private void WriteValue(string prefix, string space, string value)
    {
        _writer.WriteStartElement(prefix, "v", space);
        if (value.AsSpan().Trim().Length < value.Length)
        {
            _writer.WriteAttributeString("xml", "space", null, "preserve");
        }

        _writer.WriteString(EscapedText.Encode(value));
        _writer.WriteEndElement();
    }
}
