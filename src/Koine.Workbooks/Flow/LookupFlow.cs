using Koine.Workbooks.Formulas;

namespace Koine.Workbooks.Flow;

/// <summary>Follows text through the functions that look it up, count it or sort it.</summary>
internal static class LookupFlow
{
    private const Roles AsCriterion = Roles.Pattern | Roles.Criterion;

    /// <summary>Null if the call is none of these.</summary>
    public static FlowNode[]? Evaluate(FormulaFlow flow, Call call) => call switch
    {
        { Name: "COUNTIF" or "COUNTIFS" or "SUMIF" or "AVERAGEIF" } => Count(flow, call.Arguments, firstRange: 0),
        { Name: "SUMIFS" or "AVERAGEIFS" or "MAXIFS" or "MINIFS" } => Count(flow, call.Arguments, firstRange: 1),
        { Name: "MATCH" or "XMATCH" or "XLOOKUP" or "VLOOKUP" or "HLOOKUP" or "LOOKUP" or "EXACT", Arguments.Count: > 1 } =>
            Find(flow, call),
        { Name: "INDEX", Arguments.Count: > 1 } => Index(flow, call.Arguments),
        { Name: "UNIQUE" or "SORT" or "SORTBY", Arguments.Count: > 0 } => Arrange(flow, call),
        { Name: "GETPIVOTDATA", Arguments.Count: > 1 } => FindInPivot(flow, call.Arguments),
        _ => null,
    };

    /// <summary>An argument's value if it is a constant; an empty one is 0.</summary>
    public static int? ConstantAt(IReadOnlyList<Expression> list, int index, int? ifAbsent) => list.ElementAtOrDefault(index) switch
    {
        null => ifAbsent,
        Omitted or Call { Name: "FALSE" } => 0,
        Constant { Value: { } value } when Math.Abs(value) <= CellAddress.MaxRow => (int)value,
        _ => null,
    };

    private static FlowNode[] Count(FormulaFlow flow, IReadOnlyList<Expression> arguments, int firstRange)
    {
        for (var index = 0; index < arguments.Count; index++)
        {
            var range = flow.Evaluate(arguments[index]);
            if (index >= firstRange && index + 1 < arguments.Count)
            {
                // A criterion of 5 also counts the text "5".
                flow.Workbook.Constraints.Numbers.UnionWith(range);
                ApplyCriterion(flow, arguments[++index], range);
            }
        }

        return [];
    }

    private static void ApplyCriterion(FormulaFlow flow, Expression criterion, FlowNode[] range)
    {
        if (criterion is Operation { Kind: OperationKind.List } list)
        {
            foreach (var item in list.Operands)
            {
                ApplyCriterion(flow, item, range);
            }

            return;
        }

        var parts = criterion.JoinedParts().ToList();
        var comparison = parts is [Literal first, ..] ? Criteria.OperatorOf(first.Value) : "";
        var sought = parts switch
        {
            [Literal only] when Criteria.ReadsAsNumber(only.Value[comparison.Length..]) && comparison.Length > 0 => [],
            [Literal only] => flow.EvaluateLiteral(only, comparison.Length),
            [Literal prefix, .. var rest] when prefix.Value == comparison => flow.Join(rest),
            _ => flow.Join(parts),
        };
        flow.Workbook.Constraints.Numbers.UnionWith(sought);
        if (comparison is "" or "=" or "<>")
        {
            flow.Compare(sought, range, comparison.Length == 0 ? AsCriterion : Roles.Pattern);
        }
        else
        {
            flow.Order(sought, range);
        }
    }

    private static FlowNode[] Find(FormulaFlow flow, Call call)
    {
        var arguments = call.Arguments;
        var values = arguments.Select(flow.Evaluate).ToList();
        var searched = call.Name switch
        {
            "VLOOKUP" => ReferenceFlow.ColumnOf(values[1], 0),
            "HLOOKUP" => ReferenceFlow.RowOf(values[1], 0),
            _ => values[1],
        };
        if (MannerOf(call) is { } manner)
        {
            var isReversed = call.Name == "EXACT" && arguments[1] is Literal;
            flow.Compare(isReversed ? searched : values[0], isReversed ? values[0] : searched, manner);
        }
        else
        {
            flow.Order(values[0], searched);
        }

        return (call.Name, ConstantAt(arguments, 2, null)) switch
        {
            ("VLOOKUP", > 0 and int column) => ReferenceFlow.ColumnOf(values[1], column - 1),
            ("HLOOKUP", > 0 and int row) => ReferenceFlow.RowOf(values[1], row - 1),
            ("VLOOKUP" or "HLOOKUP", _) => values[1],
            ("LOOKUP", _) => values[^1],
            ("XLOOKUP", _) => ReferenceFlow.Somewhere([.. values.Skip(2).Take(2).SelectMany(value => value).Distinct()]),
            _ => [],
        };
    }

    // Null for a search that relies on sorted data, or may do so.
    private static Roles? MannerOf(Call call)
    {
        if (call.Name is "XMATCH" or "XLOOKUP")
        {
            var modeIndex = call.Name == "XMATCH" ? 2 : 4;
            return (ConstantAt(call.Arguments, modeIndex, 0), ConstantAt(call.Arguments, modeIndex + 1, 1)) switch
            {
                (0, >= -1 and <= 1) => Roles.None,
                (2, >= -1 and <= 1) => Roles.Pattern,
                _ => null,
            };
        }

        return call.Name switch
        {
            "EXACT" => Roles.Exact,
            "MATCH" when ConstantAt(call.Arguments, 2, 1) == 0 => Roles.Pattern,
            "VLOOKUP" or "HLOOKUP" when ConstantAt(call.Arguments, 3, 1) == 0 => Roles.Pattern,
            _ => null,
        };
    }

    private static FlowNode[] Index(FormulaFlow flow, IReadOnlyList<Expression> arguments)
    {
        var table = flow.Evaluate(arguments[0]);
        flow.ReadAsNumber(flow.Evaluate(arguments.Skip(1)));
        return ConstantAt(arguments, 2, 0) is > 0 and int column
            ? ReferenceFlow.ColumnOf(table, column - 1)
            : ReferenceFlow.Somewhere(table);
    }

    private static FlowNode[] Arrange(FormulaFlow flow, Call call)
    {
        var items = flow.Evaluate(call.Arguments[0]);
        var others = flow.Evaluate(call.Arguments.Skip(1));
        if (call.Name == "UNIQUE")
        {
            flow.Compare(items, items);
        }
        else
        {
            var keys = call.Name == "SORT" ? items : others;
            flow.Order(keys, keys);
        }

        return [new NodeGroup(items)];
    }

    private static FlowNode[] FindInPivot(FormulaFlow flow, IReadOnlyList<Expression> arguments)
    {
        flow.Compare(flow.Evaluate(arguments.Where((_, index) => index != 1)), [new NodeGroup(flow.Workbook.PivotLabels)]);
        return [];
    }
}
