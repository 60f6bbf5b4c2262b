using System.Xml.Linq;
using Koine.Workbooks.Flow;
using Koine.Workbooks.Formulas;

namespace Koine.Workbooks.Model;

/// <summary>A worksheet or a chart sheet.</summary>
internal sealed class Sheet
{
    private readonly Dictionary<(CellRange, CellAddress), Area> _areas = [];

    public Sheet(string name, string part, int index)
    {
        Name = new TextSite(TextKind.SheetName, name, new Place(this));
        Cells = new SheetCells(this);
        Part = part;
        Index = index;
    }

    public TextSite Name { get; }

    public string Part { get; }

    public int Index { get; }

    /// <summary>The sheet's XML without its cells.</summary>
    public XElement Frame { get; set; } = new("worksheet");

    public SheetCells Cells { get; }

    /// <summary>The same cells by position. It is made when a formula first needs it.</summary>
    public CellIndex ByPosition => field ??= new CellIndex(Cells);

    /// <summary>What may come to stand in ranges later: the choices of a validation list, a table's formula for new rows.</summary>
    public List<(CellRange Range, FlowNode Source)> Inputs { get; } = [];

    public List<Table> Tables { get; } = [];

    /// <summary>The threaded comments of each cell.</summary>
    public Dictionary<CellAddress, List<TextSite>> Threads { get; } = [];

    /// <summary>A formula that refers to any of these cells, in a cell or a name; null if there is none.</summary>
    public Formula? FirstReaderOf(CellRange range) =>
        _areas.Values.FirstOrDefault(area => area.Reader is not null && area.Range.Overlaps(range))?.Reader;

    /// <summary>The texts that a range holds, or may be given.</summary>
    /// <param name="range">The range.</param>
    /// <param name="lastStart">See <see cref="Area.LastStart"/>; by default anywhere in the range.</param>
    public Area AreaOf(CellRange range, CellAddress? lastStart = null)
    {
        var start = lastStart ?? new CellAddress(range.Bottom, range.Right);
        if (!_areas.TryGetValue((range, start), out var area))
        {
            area = new Area(this, range, start, withInputs: true);
            _areas.Add((range, start), area);
        }

        return area;
    }

    /// <summary>The texts that a range holds now.</summary>
    public Area ContentOf(CellRange range) => new(this, range, range.TopLeft, withInputs: false);
}
