using System.Xml;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;
using Koine.Workbooks.Translating;

namespace Koine.Workbooks.Parts;

/// <summary>Registers the texts and formulas of a sheet's cells, and gathers the copies of a formula into one.</summary>
internal sealed class SheetScanner(Workbook workbook, Sheet sheet, Glossary glossary)
{
    private readonly Dictionary<int, Original> _lastInColumn = [];
    private readonly Dictionary<string, Original> _shared = [];
    private readonly List<(CellRange Range, Formula Formula)> _arrays = [];

    public void Scan()
    {
        sheet.Frame = workbook.Package.Load(sheet.Part, reader =>
        {
            var isCells = reader is { LocalName: "sheetData", Depth: 1 };
            if (isCells)
            {
                ScanCells(reader);
            }

            return isCells;
        });
    }

    private void ScanCells(XmlReader reader)
    {
        foreach (var cell in new CellReader(reader, workbook.Package.Guard, textsOnly: true).ReadAll())
        {
            // The cells that an array formula fills have no formula, or an empty one.
            var formula = cell is { Formula: null or "", SharedFormula: null, ArrayRange: null } ? ArrayAround(cell) : ScanFormula(cell);
            formula?.HasCachedText |= cell.Type is "str" or "s" or "inlineStr";
            if (formula is null)
            {
                ScanText(cell);
            }
            else
            {
                workbook.Package.Guard.Hold();
                sheet.Cells.Add(cell.Ordinal, cell.Address, formula);
            }
        }
    }

    private void ScanText(in StoredCell cell)
    {
        var place = new Place(sheet, cell.Address);
        var index = cell is { Type: "s", Value.Length: > 0 } ? workbook.Strings.IndexFrom(cell.Value, place) : -1;
        var content = cell.Type switch
        {
            "s" when index >= 0 => workbook.Strings[index],
            "str" when cell.Value is not null => new RichString(cell.Value, null),
            _ => cell.Inline,
        };
        if (content is not { Text.Length: > 0 } text)
        {
            return;
        }

        workbook.Package.Guard.Hold(index < 0 ? text.Text.Length : 0);
        if (!(index < 0 ? glossary.MayChange(text.Text) : workbook.Strings.MayChange(index, glossary)))
        {
            sheet.Cells.AddUnknown(cell.Ordinal, cell.Address, text.Text);
            return;
        }

        if (text.Runs is not null)
        {
            workbook.RichTexts.TryAdd(text.Text, text.Runs);
        }

        var site = workbook.AddText(TextKind.Cell, text.Text, place);
        site.SharedIndex = index;
        sheet.Cells.Add(cell.Ordinal, cell.Address, site);
    }

    private Formula? ArrayAround(in StoredCell cell)
    {
        for (var index = _arrays.Count - 1; index >= 0; index--)
        {
            if (_arrays[index].Range.Contains(cell.Address))
            {
                return _arrays[index].Formula;
            }

            if (_arrays[index].Range.Bottom < cell.Address.Row)
            {
                _arrays.RemoveAt(index);
            }
        }

        return null;
    }

    private Formula ScanFormula(in StoredCell cell)
    {
        var place = new Place(sheet, cell.Address);
        if (cell.SharedFormula is { } number && cell.Formula is "" && _shared.TryGetValue(number, out var master))
        {
            // A cell with an entry of its own leaves its group, and a group whose first cell has one is dissolved.
            return master.Formula.IsUnshared || (glossary.SinglesOutCells && IsSingledOut(master.Template.CopyTo(place.Cell), place))
                ? AddOrExtend(master.Template.CopyTo(place.Cell), place, isUnshared: true)
                : Extend(master.Formula, place.Cell);
        }

        var text = cell.Formula!;
        if (cell.SharedFormula is { } newNumber)
        {
            var formula = Add(text, place, isUnshared: IsSingledOut(text, place));
            _shared[newNumber] = new Original(formula);
            return formula;
        }

        if (cell.ArrayRange is { } range)
        {
            var formula = Add(text, place, isUnshared: false);
            if (range != new CellRange(place.Cell))
            {
                _arrays.Add((range, formula));
                sheet.Inputs.Add((range, formula));
            }

            return formula;
        }

        return AddOrExtend(text, place, isUnshared: false);
    }

    private bool IsSingledOut(string text, Place place) => glossary.SinglesOutCells && glossary.SinglesOut(text, place);

    private Formula AddOrExtend(string text, Place place, bool isUnshared)
    {
        if (IsSingledOut(text, place))
        {
            return Add(text, place, isUnshared);
        }

        if (_lastInColumn.TryGetValue(place.Cell.Column, out var above)
            && above.Formula.Area?.Bottom == place.Cell.Row - 1
            && above.Formula.IsUnshared == isUnshared
            && above.Template.IsCopiedAs(text, place.Cell))
        {
            return Extend(above.Formula, place.Cell);
        }

        var formula = Add(text, place, isUnshared);
        _lastInColumn[place.Cell.Column] = new Original(formula);
        return formula;
    }

    private Formula Add(string text, Place place, bool isUnshared)
    {
        var formula = new Formula(text, place) { IsUnshared = isUnshared };
        workbook.Package.Guard.Hold(text.Length);
        workbook.Formulas.Add(formula);
        return formula;
    }

    private static Formula Extend(Formula formula, CellAddress cell)
    {
        formula.Area = formula.Area?.Including(new CellRange(cell));
        return formula;
    }

    private sealed class Original(Formula formula)
    {
        public Formula Formula => formula;

        public FormulaTemplate Template => field ??= new FormulaTemplate(formula.Text, formula.Place.Cell);
    }
}
