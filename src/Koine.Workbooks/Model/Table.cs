using Koine.Workbooks.Formulas;

namespace Koine.Workbooks.Model;

/// <summary>A table, whose columns formulas address by the texts of its header cells.</summary>
internal sealed record Table(int? Id, string Name, Sheet Sheet, CellRange Range, int HeaderRows, int TotalsRows)
{
    /// <summary>Each column's name, and the header cell that holds it, if any.</summary>
    public List<(string Name, TextSite? Header)> Columns { get; } = [];

    public CellRange Data => Range with { Top = Range.Top + HeaderRows, Bottom = Range.Bottom - TotalsRows };

    public int IndexOf(string column)
    {
        var index = Columns.FindIndex(known => known.Name.Equals(column, StringComparison.OrdinalIgnoreCase));

        // Spaces just inside the brackets may be mere padding.
        return index >= 0 ? index : Columns.FindIndex(known => known.Name.Equals(column.Trim(), StringComparison.OrdinalIgnoreCase));
    }

    public string? NewNameOf(string column) =>
        IndexOf(column) is >= 0 and var index && Columns[index].Header is { IsChanged: true } header ? header.Current : null;

    public CellRange RangeOf(StructuredReference reference)
    {
        var onlyHeaders = reference.Keywords.Count == 1 && reference.Has("#Headers");
        var onlyTotals = reference.Keywords.Count == 1 && reference.Has("#Totals");
        var top = reference.Has("#All") || reference.Has("#Headers") ? Range.Top : onlyTotals ? Range.Bottom : Data.Top;
        var bottom = reference.Has("#All") || reference.Has("#Totals") ? Range.Bottom : onlyHeaders ? Range.Top : Data.Bottom;
        var columns = reference.Columns.ConvertAll(IndexOf);
        return columns.Count == 0 || columns.Contains(-1)
            ? new CellRange(top, Range.Left, bottom, Range.Right)
            : new CellRange(top, Range.Left + columns.Min(), bottom, Range.Left + columns.Max());
    }
}
