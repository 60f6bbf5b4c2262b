using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;

namespace Koine.Workbooks.Flow;

/// <summary>The texts of a range. They are looked up only if some comparison needs them.</summary>
internal sealed class Area(Sheet sheet, CellRange range, CellAddress lastStart, bool withInputs) : FlowNode
{
    public Sheet Sheet => sheet;

    public CellRange Range => range;

    /// <summary>An area covers a reference in all copies of its formula. This is the farthest that its first cell may lie.</summary>
    public CellAddress LastStart => lastStart;

    /// <summary>The first cell or defined name whose formula refers to the area.</summary>
    public Formula? Reader { get; set; }

    public override IReadOnlyList<FlowNode> Sources => field ??= Collect();

    private List<FlowNode> Collect()
    {
        var sources = sheet.ByPosition.Within(range);
        foreach (var input in withInputs ? sheet.Inputs : [])
        {
            if (input.Range.Overlaps(range))
            {
                sources.Add(input.Source);
            }
        }

        return sources;
    }
}
