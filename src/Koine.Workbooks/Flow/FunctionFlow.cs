using Koine.Workbooks.Formulas;

namespace Koine.Workbooks.Flow;

/// <summary>Follows text through a call of a function.</summary>
internal static class FunctionFlow
{
    public static FlowNode[] Evaluate(FormulaFlow flow, Call call)
    {
        var arguments = call.Arguments;
        var last = arguments.Count - 1;
        return call switch
        {
            { Name: "ISNUMBER" or "ISERROR" or "ISERR", Arguments: [Call { Name: "SEARCH" or "FIND", Arguments.Count: 2 } search] } =>
                Contains(flow, search),
            { Name: "IF" or "CHOOSE" } => Pick(flow, arguments, index => index > 0, selects: true),
            { Name: "IFS" } => Pick(flow, arguments, index => index % 2 == 1),
            { Name: "FILTER" } => Pick(flow, arguments, index => index != 1),
            { Name: "SWITCH", Arguments.Count: > 2 } => Switch(flow, arguments),
            { Name: "CONCATENATE" } => flow.Join(call.JoinedParts()),
            { Name: "LET", Arguments.Count: > 2 } => Bind(flow, arguments, step: 2, index => flow.Evaluate(arguments[index + 1])),
            { Name: "LAMBDA", Arguments.Count: > 0 } => Lambda(flow, arguments),
            { Name: "TEXT", Arguments.Count: 2 } => Format(flow, arguments[0], arguments[last]),
            _ when FunctionKinds.IgnoreText.Contains(call.Name) => Pick(flow, arguments, _ => false),
            _ when FunctionKinds.TakeNumbers.Contains(call.Name) => flow.ReadAsNumber(flow.Evaluate(arguments)),
            _ when FunctionKinds.PassOn.Contains(call.Name) => Rearranged(call, flow.Evaluate(arguments)),
            _ when FunctionKinds.Compose.Contains(call.Name) =>
                [new ComputedText(flow.Formula, call.Name, flow.Evaluate(arguments)) { ShowsIngredients = true }],
            _ => LookupFlow.Evaluate(flow, call) ?? AddressFlow.Evaluate(flow, call) ?? Cut(flow, call),
        };
    }

    // Once rows and columns have moved, a lookup may no longer narrow a range to its first column.
    private static FlowNode[] Rearranged(Call call, FlowNode[] value) =>
        call.Name is "IFERROR" or "IFNA" or "SINGLE" || value.Length == 0 ? value : [new NodeGroup(value)];

    private static FlowNode[] Pick(FormulaFlow flow, IReadOnlyList<Expression> arguments, Func<int, bool> isResult, bool selects = false)
    {
        var values = arguments.Select(flow.Evaluate).ToList();

        // IF takes the text "TRUE" for a Boolean, and CHOOSE the text "2" for a number.
        flow.Workbook.Constraints.Numbers.UnionWith(selects && values is [var selector, ..] ? selector : []);
        FlowNode[] result = [.. values.Where((_, index) => isResult(index)).SelectMany(value => value).Distinct()];

        // CHOOSE({1,2},B:B,A:A) and IF({1,0},…) put ranges side by side, and FILTER drops some of their columns or rows.
        var isRearranged = arguments is [Operation { Kind: OperationKind.List }, ..] || (arguments.Count > 0 && isResult(0));
        return isRearranged && result.Length > 0 ? [new NodeGroup(result)] : result;
    }

    private static FlowNode[] Contains(FormulaFlow flow, Call search)
    {
        var manner = search.Name == "FIND" ? Roles.Part | Roles.Exact : Roles.Part;
        flow.Compare(flow.Evaluate(search.Arguments[0]), flow.Evaluate(search.Arguments[1]), manner);
        return [];
    }

    private static FlowNode[] Switch(FormulaFlow flow, IReadOnlyList<Expression> arguments)
    {
        bool IsCase(int index) => index % 2 == 1 && index < arguments.Count - 1;

        flow.Compare(flow.Evaluate(arguments.Where((_, index) => IsCase(index))), flow.Evaluate(arguments[0]));
        return flow.Evaluate(arguments.Where((_, index) => index > 0 && !IsCase(index)));
    }

    private static FlowNode[] Lambda(FormulaFlow flow, IReadOnlyList<Expression> arguments)
    {
        var body = Bind(flow, arguments, step: 1, _ => [new ComputedText(flow.Formula, "a parameter of LAMBDA", [])]);

        // Its callers yield computed text and cannot say what from, so what it returns must stay.
        flow.Keep(body, "returns it from a LAMBDA");
        return [];
    }

    private static FlowNode[] Bind(FormulaFlow flow, IReadOnlyList<Expression> arguments, int step, Func<int, FlowNode[]> valueAt)
    {
        var outer = flow.Variables.Count;
        for (var index = 0; index + step < arguments.Count; index += step)
        {
            flow.Variables.Add(((arguments[index] as NameReference)?.Name ?? "", valueAt(index)));
        }

        var result = flow.Evaluate(arguments[^1]);
        flow.Variables.RemoveRange(outer, flow.Variables.Count - outer);
        return result;
    }

    private static FlowNode[] Format(FormulaFlow flow, Expression value, Expression format)
    {
        flow.Keep(flow.Evaluate(format), "uses it as a number format");
        return [new ComputedText(flow.Formula, "TEXT", flow.Evaluate(value)) { ShowsIngredients = true }];
    }

    private static FlowNode[] Cut(FormulaFlow flow, Call call)
    {
        var arguments = flow.Evaluate(call.Arguments);
        flow.Keep(arguments, $"passes it to {call.Name}, whose result may depend on its letters", Roles.Cut);
        return FunctionKinds.Measure.Contains(call.Name) ? [] : [new ComputedText(flow.Formula, call.Name, arguments)];
    }
}
