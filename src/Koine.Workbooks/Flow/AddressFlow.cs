using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;
using Koine.Workbooks.Translating;

namespace Koine.Workbooks.Flow;

/// <summary>Follows text through the functions that compute a reference, or read one from a text.</summary>
internal static class AddressFlow
{
    /// <summary>Null if the call is none of these.</summary>
    public static FlowNode[]? Evaluate(FormulaFlow flow, Call call) => call switch
    {
        { Name: "OFFSET", Arguments.Count: > 2 } => Offset(flow, call.Arguments),
        { Name: "INDIRECT", Arguments.Count: > 0 } => Indirect(flow, call),
        { Name: "HYPERLINK", Arguments.Count: > 0 } => Hyperlink(flow, call),
        { Name: "SHEET", Arguments: [] or [CellReference or NameReference] } => [],
        { Name: "SHEET" } => Sheet(flow, call),
        { Name: "CELL", Arguments.Count: > 0 } => Cell(flow, call.Arguments),
        _ => null,
    };

    private static FlowNode[] Offset(FormulaFlow flow, IReadOnlyList<Expression> arguments)
    {
        // The rows or the columns that the result may cover: all, unless offset and size are constants.
        (int First, int Last) Reach(int first, int last, int index, int count)
        {
            var offset = LookupFlow.ConstantAt(arguments, index, 0);
            var size = LookupFlow.ConstantAt(arguments, index + 2, 0);
            return (offset, size) switch
            {
                (int moved, >= 0 and int length) => (first + moved, last + moved + Math.Max(length - 1, 0)),
                (int moved, null) => (first + moved, count),
                _ => (1, count),
            };
        }

        var starts = flow.References.AsRanges(flow.Evaluate(arguments[0]));
        flow.ReadAsNumber(flow.Evaluate(arguments.Skip(1)));
        return Array.ConvertAll<FlowNode, FlowNode>(starts, start =>
        {
            var area = (Area)start;
            var (top, bottom) = Reach(area.Range.Top, area.Range.Bottom, 1, CellAddress.MaxRow);
            var (left, right) = Reach(area.Range.Left, area.Range.Right, 2, CellAddress.MaxColumn);
            return area.Sheet.AreaOf(new CellRange(top, left, bottom, right));
        });
    }

    private static FlowNode[] Indirect(FormulaFlow flow, Call call)
    {
        var targets = TextAddress.Follow(flow, call);
        flow.Evaluate(call.Arguments.Skip(1));
        var isConstant = call.Arguments[0] is Literal && LookupFlow.ConstantAt(call.Arguments, 1, 1) == 1;
        return isConstant && FormulaParser.Parse(((Literal)call.Arguments[0]).Value) is { } reference and (CellReference or TableReference)
            ? flow.References.Resolve(reference, isFixed: true)
            : [new NodeGroup(targets)];
    }

    private static FlowNode[] Hyperlink(FormulaFlow flow, Call call)
    {
        if (call.Arguments[0] is Literal { Value: ['#', .. var location] } link)
        {
            flow.Formula.SetLiteral(link.Start, () => "#" + FormulaRewriter.RenameLocation(flow.Workbook, location));
        }
        else
        {
            TextAddress.Follow(flow, call);
        }

        return flow.Evaluate(call.Arguments.Skip(1));
    }

    private static FlowNode[] Sheet(FormulaFlow flow, Call call)
    {
        TextAddress.Follow(flow, call);
        return [];
    }

    private static FlowNode[] Cell(FormulaFlow flow, IReadOnlyList<Expression> arguments)
    {
        flow.Keep(flow.Evaluate(arguments[0]), "passes it to CELL");
        var cells = flow.Evaluate(arguments.Skip(1));
        var sheets = cells.OfType<Area>().Select(area => area.Sheet).DefaultIfEmpty(flow.Formula.Place.Sheet).OfType<Sheet>();
        FlowNode[] names = [.. sheets.Select(sheet => sheet.Name)];
        return (arguments[0] as Literal)?.Value.ToUpperInvariant() switch
        {
            "CONTENTS" => cells,
            "FILENAME" or "ADDRESS" => [new ComputedText(flow.Formula, "CELL", names)],
            null => [new ComputedText(flow.Formula, "CELL", [.. names, .. cells])],
            _ => [new ComputedText(flow.Formula, "CELL", [])],
        };
    }
}
