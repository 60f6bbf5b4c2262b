using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;

namespace Koine.Workbooks.Flow;

/// <summary>Finds the ranges that a formula's references name, in any of the cells that hold the formula.</summary>
internal sealed class ReferenceFlow(Workbook workbook, Formula formula, int nameDepth)
{
    // Beyond this depth a name is followed later, not through the call stack.
    private const int MaxNameDepth = 6;

    private CellRange Offsets => formula is { Area: { } area, Place.Cell: var origin }
        ? new CellRange(area.Top - origin.Row, area.Left - origin.Column, area.Bottom - origin.Row, area.Right - origin.Column)
        : CellRange.WholeSheet;

    /// <summary>A column of each range, counted from 0. What is no range stays whole.</summary>
    public static FlowNode[] ColumnOf(FlowNode[] value, int index) => Array.ConvertAll(value, node => node is Area area
        ? area.Sheet.AreaOf(area.Range with { Left = area.Range.Left + index, Right = area.LastStart.Column + index })
        : node);

    /// <summary>A row of each range, counted from 0. What is no range stays whole.</summary>
    public static FlowNode[] RowOf(FlowNode[] value, int index) => Array.ConvertAll(value, node => node is Area area
        ? area.Sheet.AreaOf(area.Range with { Top = area.Range.Top + index, Bottom = area.LastStart.Row + index })
        : node);

    /// <summary>Some unknown part of each range.</summary>
    public static FlowNode[] Somewhere(FlowNode[] value) =>
        Array.ConvertAll(value, node => node is Area area ? area.Sheet.AreaOf(area.Range) : node);

    /// <summary>Resolves a reference; one that <paramref name="isFixed"/> names the same cells in every copy of the formula.</summary>
    public FlowNode[] Resolve(Expression reference, bool isFixed = false) => reference switch
    {
        CellReference { Sheet.IsExternal: true } or NameReference { Sheet.IsExternal: true } or TableReference { Sheet.IsExternal: true } =>
            [new ComputedText(formula, "another workbook", [])],
        CellReference cells when isFixed => [.. SheetsOf(cells.Sheet).Select(sheet => Read(sheet.AreaOf(cells.Reference.Range)))],
        CellReference { Reference: var cells, Sheet: var prefix } =>
            [.. SheetsOf(prefix).Select(sheet => Read(sheet.AreaOf(cells.Sweep(Offsets), LastStart(cells))))],
        NameReference name => ResolveName(name),
        TableReference { Reference: var columns } when workbook.FindTable(columns, formula.Place) is { } table =>
            [AreaOf(table, columns)],
        _ => [],
    };

    /// <summary>All that lies between the ends of a range such as <c>A1:INDEX(C:C,n)</c>.</summary>
    public FlowNode[] Span(FlowNode[] ends) =>
    [
        .. AsRanges(ends).Cast<Area>()
            .GroupBy(area => area.Sheet, area => area.Range)
            .Select(ranges => ranges.Key.AreaOf(ranges.Aggregate((left, right) => left.Including(right)))),
    ];

    /// <summary>The value if it is made of ranges; otherwise, as it could be any, every sheet.</summary>
    public FlowNode[] AsRanges(FlowNode[] value) =>
        Array.TrueForAll(value, node => node is Area) ? value : [.. workbook.Sheets.Select(sheet => sheet.AreaOf(CellRange.WholeSheet))];

    private static Area AreaOf(Table table, StructuredReference columns)
    {
        var range = table.RangeOf(columns);
        return table.Sheet.AreaOf(range, new CellAddress(columns.Has("#This Row") ? range.Bottom : range.Top, range.Left));
    }

    private Area Read(Area area)
    {
        area.Reader ??= formula.Calculates ? formula : null;
        return area;
    }

    private CellAddress LastStart(Reference reference)
    {
        var start = new Reference(reference.First, null).Sweep(Offsets);
        return new CellAddress(reference.First.Row == 0 ? 1 : start.Bottom, reference.First.Column == 0 ? 1 : start.Right);
    }

    private FlowNode[] ResolveName(NameReference name)
    {
        if (workbook.FindName(workbook.FindSheet(name.Sheet?.First) ?? formula.Place.Sheet, name.Name) is { } definition)
        {
            return nameDepth < MaxNameDepth ? FormulaFlow.Analyze(workbook, definition, nameDepth + 1) : [definition];
        }

        return workbook.Tables.TryGetValue(name.Name, out var table) ? [table.Sheet.AreaOf(table.Data, table.Data.TopLeft)] : [];
    }

    private List<Sheet> SheetsOf(SheetPrefix? prefix)
    {
        if (prefix is null or { First: "" })
        {
            return formula.Place.Sheet is { } own ? [own] : workbook.Sheets;
        }

        var ends = new[] { prefix.First, prefix.Last }.Select(workbook.FindSheet).OfType<Sheet>().Select(sheet => sheet.Index).ToList();
        return ends.Count == 0 ? [] : workbook.Sheets[ends.Min()..(ends.Max() + 1)];
    }
}
