using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;
using Koine.Workbooks.Translating;

namespace Koine.Workbooks.Flow;

/// <summary>Follows text through one formula: which texts each expression can yield, and what is done with them.</summary>
internal sealed class FormulaFlow
{
    private FormulaFlow(Workbook workbook, Formula formula, int nameDepth)
    {
        Workbook = workbook;
        Formula = formula;
        References = new ReferenceFlow(workbook, formula, nameDepth);
    }

    public Workbook Workbook { get; }

    public Formula Formula { get; }

    public ReferenceFlow References { get; }

    /// <summary>The names that LET and LAMBDA have bound, the innermost last.</summary>
    public List<(string Name, FlowNode[] Value)> Variables { get; } = [];

    /// <summary>Registers a formula's literals and constraints, unless that was done, and returns what it can yield.</summary>
    public static FlowNode[] Analyze(Workbook workbook, Formula formula, int nameDepth = 0)
    {
        if (formula.Result is null)
        {
            // A name that uses itself finds this.
            formula.Result = [formula];
            var flow = new FormulaFlow(workbook, formula, nameDepth);
            formula.Result = FormulaParser.Parse(formula.Text) is { } expression ? flow.Evaluate(expression) : flow.GiveUp();
        }

        return formula.Result;
    }

    /// <summary>Marks the literals that a reader gets to see in a result.</summary>
    public static void Show(FlowNode[] result) => FlowNode.Walk(
        result,
        intoIngredients: true,
        node => node is not (Area or ComputedText { ShowsIngredients: false }) && node.Add(Roles.Shown));

    public FlowNode[] Evaluate(Expression expression) => expression switch
    {
        Literal literal => EvaluateLiteral(literal, prefixLength: 0),
        NameReference { Sheet: null } name when FindVariable(name.Name) is { } value => value,
        CellReference or NameReference or TableReference => References.Resolve(expression),
        Call call => FunctionFlow.Evaluate(this, call),
        Operation operation => EvaluateOperation(operation),
        _ => [],
    };

    public FlowNode[] Evaluate(IEnumerable<Expression> expressions) => [.. expressions.SelectMany(Evaluate).Distinct()];

    /// <summary>A literal whose first characters, a criterion's operator, are no part of the text.</summary>
    public FlowNode[] EvaluateLiteral(Literal literal, int prefixLength)
    {
        if (literal.Value.Length == prefixLength)
        {
            return [];
        }

        var site = Workbook.AddText(TextKind.Literal, literal.Value[prefixLength..], Formula.Place);
        Formula.AddText(site);
        Formula.SetLiteral(literal.Start, () => literal.Value[..prefixLength] + site.Current);
        if (prefixLength > 0)
        {
            Workbook.Constraints.RequireLength([site], () => prefixLength + site.Current.Length, TextLimits.MaxLiteral, "a formula's text");
        }

        return [site];
    }

    public FlowNode[] Join(IEnumerable<Expression> parts)
    {
        var joined = parts.Where(part => part is not Literal { Value: "" }).ToList();
        if (joined.Count <= 1)
        {
            return Evaluate(joined);
        }

        var values = joined.ConvertAll(Evaluate);
        var fragments = values.Where((_, index) => joined[index] is Literal).Select(value => (TextSite)value[0]).ToList();
        var means = fragments.Exists(fragment => fragment.Source.Contains('*')) ? "joining texts and wildcards" : "joining texts";
        FlowNode[] ingredients = [.. values.SelectMany(value => value)];
        return [new ComputedText(Formula, means, ingredients) { ShowsIngredients = true, Fragments = fragments }];
    }

    public void Compare(FlowNode[] sought, FlowNode[] searched, Roles manner = Roles.None)
    {
        // A replacement is trusted with the text that it computes. Plain matches are still followed, to check its literals.
        if (Formula.Replacement is null || (!manner.HasFlag(Roles.Part) && !sought.Concat(searched).Any(node => node is ComputedText)))
        {
            Workbook.Constraints.Compare(sought, searched, Formula.Replacement is null ? manner : Roles.None);
        }
    }

    public void Order(FlowNode[] left, FlowNode[] right)
    {
        if (left.Length > 0 && right.Length > 0 && Formula.Replacement is null)
        {
            Workbook.Constraints.Orderings.Add((left, right, Formula));
        }
    }

    /// <summary>Keeps texts because of what the formula does with them, unless the catalog has a formula to take its place.</summary>
    public void Keep(FlowNode[] texts, string deed, Roles role = Roles.Kept)
    {
        if (texts.Length > 0 && Formula.Replacement is null)
        {
            var remedy = Formula.IsInCell
                ? "To translate it, give the catalog an entry for the whole formula."
                : "Change that to have it translated.";
            Workbook.Constraints.Keep(texts, new Reason($"{Formula.Description} {deed}", remedy), role);
        }
    }

    public FlowNode[] ReadAsNumber(FlowNode[] value)
    {
        Keep([.. value.OfType<ComputedText>()], "makes a number from it");
        Workbook.Constraints.Numbers.UnionWith(value);
        return [];
    }

    private static bool IsTestForEmpty(Expression length, Expression zero) =>
        length is Call { Name: "LEN" } && zero is Constant { Value: 0 };

    private FlowNode[]? FindVariable(string name) =>
        Variables.FindLast(variable => variable.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Value;

    private FlowNode[] EvaluateOperation(Operation operation) => operation.Kind switch
    {
        OperationKind.Join => Join(operation.JoinedParts()),
        OperationKind.Arithmetic => ReadAsNumber(Evaluate(operation.Operands)),
        OperationKind.Span => References.Span(Evaluate(operation.Operands)),
        OperationKind.List => Evaluate(operation.Operands),
        _ => EvaluateComparison(operation.Kind, operation.Operands[0], operation.Operands[1]),
    };

    private FlowNode[] EvaluateComparison(OperationKind kind, Expression left, Expression right)
    {
        if (IsTestForEmpty(left, right) || IsTestForEmpty(right, left))
        {
            Evaluate((left as Call ?? (Call)right).Arguments);
        }
        else if (kind == OperationKind.Order)
        {
            Order(Evaluate(left), Evaluate(right));
        }
        else
        {
            var (sought, searched) = left is Literal ? (left, right) : (right, left);
            Compare(Evaluate(sought), Evaluate(searched));
        }

        return [];
    }

    // Sheets and columns are still renamed, which takes only tokens. What the formula does with its cells is unknown.
    private FlowNode[] GiveUp()
    {
        var used = new List<FlowNode>();
        var prefix = "";
        foreach (var token in FormulaTokenizer.Tokenize(Formula.Text))
        {
            var text = token.In(Formula.Text).ToString();
            if (token.Kind is TokenKind.Reference or TokenKind.Name or TokenKind.Structured
                && FormulaParser.Parse(prefix + text) is { } reference)
            {
                used.AddRange(Evaluate(reference));
            }

            prefix = token.Kind == TokenKind.Sheet ? text : "";
        }

        Keep([.. used], "uses it and is not understood");
        return [new ComputedText(Formula, "an expression that is not understood", used)];
    }
}
