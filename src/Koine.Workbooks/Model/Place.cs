using Koine.Workbooks.Formulas;

namespace Koine.Workbooks.Model;

/// <summary>Where something stands: in a cell, somewhere on a sheet, or, by default, in the workbook as a whole.</summary>
internal readonly record struct Place(Sheet? Sheet, CellAddress Cell = default)
{
    public override string ToString() => Sheet switch
    {
        null => "workbook",
        _ when Cell.IsKnown => $"{SheetPrefix.Quote(Sheet.Name.Source)}!{Cell}",
        _ => SheetPrefix.Quote(Sheet.Name.Source),
    };
}
