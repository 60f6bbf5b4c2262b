using Koine.Workbooks.Model;

namespace Koine.Workbooks.Flow;

/// <summary>Takes back proposed translations until all <see cref="Constraints"/> hold. They always do once none is left.</summary>
internal sealed class Solver
{
    private static readonly Reason ReadAsNumber = new(
        "a formula may read it, or its translation, as a number or a date",
        "Store it as a number, or remove its translation.");

    private readonly Constraints _constraints;
    private readonly List<FlowNode> _compared = [];

    /// <summary>Gives every text its roles, and keeps those that may not change whatever their translation.</summary>
    public Solver(Constraints constraints)
    {
        _constraints = constraints;
        while (constraints.Deferred.TryDequeue(out var work))
        {
            work();
        }

        foreach (var (texts, role, reason) in constraints.Keeps)
        {
            Keep(texts, reason, role);
        }

        KeepOrderedTexts();
        foreach (var (sought, searched, manner) in constraints.Comparisons)
        {
            Connect(sought, Roles.Sought | manner, sought[0]);
            Connect(searched, Roles.Searched, sought[0]);
        }
    }

    /// <summary>Keeps all texts that flow into these nodes, and tells whether that undid a translation.</summary>
    public static bool Keep(IEnumerable<FlowNode> nodes, Reason reason, Roles role = Roles.Kept)
    {
        var hasUndone = false;
        FlowNode.Walk(nodes, intoIngredients: true, node =>
        {
            // MID(CELL("filename"), …) shows a sheet's name, and does so under any name.
            if (node is TextSite site && (role == Roles.Kept || site.Kind != TextKind.SheetName))
            {
                hasUndone |= site.Keep(reason);
            }

            return node.Add(role);
        });
        return hasUndone;
    }

    public void Solve(IReadOnlyList<TextSite> texts)
    {
        var domains = FindDomains();
        domains.ForEach(domain => domain.Align());
        KeepNumbers(texts);
        bool hasUndone;
        do
        {
            hasUndone = false;
            foreach (var rule in _constraints.Rules.Concat(domains.Select(domain => (Func<bool>)domain.Enforce)))
            {
                hasUndone |= rule();
            }
        }
        while (hasUndone);
    }

    private List<Domain> FindDomains()
    {
        var domains = new OrderedDictionary<FlowNode, Domain>();
        foreach (var node in _compared)
        {
            if (!domains.TryGetValue(node.Root(), out var domain))
            {
                domain = new Domain();
                domains.Add(node.Root(), domain);
            }

            domain.Add(node);
        }

        return [.. domains.Values];
    }

    private void KeepOrderedTexts()
    {
        var holdsText = new Reachability(node => node is TextSite or ComputedText);
        foreach (var (left, right, origin) in _constraints.Orderings)
        {
            if (holdsText.From(left) && holdsText.From(right))
            {
                var cause = $"{origin.Description} depends on its place in alphabetical order";
                Keep([.. left, .. right], new Reason(cause, "Look for an exact match, or sort by a number."));
            }
        }
    }

    private void KeepNumbers(IReadOnlyList<TextSite> texts)
    {
        var numbers = _constraints.Numbers.Count == 0 ? [] : texts
            .Where(site => site.IsChanged && (Criteria.ReadsAsNumber(site.Source) || Criteria.ReadsAsNumber(site.Current)))
            .ToList();
        if (numbers.Count > 0)
        {
            FlowNode.Walk(_constraints.Numbers, intoIngredients: false, node => node.Add(Roles.Number));
            numbers.Where(site => site.Has(Roles.Number)).KeepAll(ReadAsNumber);
        }
    }

    private void Connect(FlowNode[] nodes, Roles roles, FlowNode domain) => FlowNode.Walk(nodes, intoIngredients: false, node =>
    {
        if (node is TextSite or ComputedText && !node.Has(Roles.Sought | Roles.Searched))
        {
            _compared.Add(node);
        }

        domain.Join(node);
        return node.Add(roles);
    });
}
