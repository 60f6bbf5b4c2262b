using Koine.Workbooks.Flow;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;

namespace Koine.Workbooks.Translating;

/// <summary>Works out what a formula's stored result becomes, for the programs that show it without calculating.</summary>
internal sealed class CachedResults(Workbook workbook)
{
    private readonly Reachability _changes = new(IsChange, intoIngredients: true);
    private readonly Reachability _computed = new(node => node is ComputedText or Formula { Replacement: not null });
    private readonly Dictionary<(string Source, string Current), Reachability> _sources = [];
    private readonly Dictionary<Formula, List<Expression>?> _joinedParts = [];

    private Reachability ComputedChanges => field ??= new(node =>
        node is Formula { Replacement: not null } || (node is ComputedText && _changes.From(node)));

    // For each source text that changes anywhere, all that it becomes, itself included.
    private Dictionary<string, List<string>> Outcomes => field ??= CollectOutcomes();

    public bool HasChanged(FlowNode node) => _changes.From(node);

    public void MarkStale() => workbook.Formulas.ForEach(formula =>
        formula.HasStaleResults = formula.Replacement is not null || (formula.HasCachedText && HasChanged(formula)));

    /// <summary>A stale result's new value; null if only a calculation can tell, which a cell without a result gets on opening.</summary>
    public string? Refresh(Formula formula, string cached, CellAddress cell)
    {
        if (formula.Replacement is not null)
        {
            return null;
        }

        if (cached.Length == 0)
        {
            return cached;
        }

        var mayBeComputed = _computed.From(formula);
        if (mayBeComputed && ComputedChanges.From(formula))
        {
            return Rejoin(formula, cached, cell);
        }

        var outcomes = Outcomes.GetValueOrDefault(cached) ?? [];
        return (outcomes.Count == 1 && !mayBeComputed ? outcomes : PossibleOf(outcomes, formula, cached)) switch
        {
            [] => cached,
            [var only] => only,
            _ => Rejoin(formula, cached, cell),
        };
    }

    /// <summary>What a chart's copy of a label becomes. It may be left over from cells that the chart no longer draws.</summary>
    public string RefreshLabel(Formula formula, string cached)
    {
        var outcomes = Outcomes.GetValueOrDefault(cached) ?? [];
        return outcomes is [var only] ? only : outcomes.Find(current => CanYield(formula, cached, current)) ?? cached;
    }

    private static bool IsChange(FlowNode node) => node is TextSite { IsChanged: true } or Formula { Replacement: not null };

    private Dictionary<string, List<string>> CollectOutcomes()
    {
        var outcomes = new Dictionary<string, List<string>>();
        foreach (var site in workbook.Texts.Where(site => site.IsChanged).Concat(workbook.Texts.Where(site => !site.IsChanged)))
        {
            if (site.IsChanged && !outcomes.ContainsKey(site.Source))
            {
                outcomes.Add(site.Source, []);
            }

            if (outcomes.TryGetValue(site.Source, out var known) && !known.Contains(site.Current))
            {
                known.Add(site.Current);
            }
        }

        return outcomes;
    }

    private List<string> PossibleOf(List<string> outcomes, Formula formula, string source) =>
        outcomes.FindAll(current => CanYield(formula, source, current));

    private bool CanYield(Formula formula, string source, string current)
    {
        if (!_sources.TryGetValue((source, current), out var search))
        {
            search = new Reachability(node => node is TextSite site && site.Source == source && site.Current == current);
            _sources.Add((source, current), search);
        }

        return search.From(formula);
    }

    // Calculates a formula that only joins literals and cells, and trusts that if the same gives the old result from the old texts.
    private string? Rejoin(Formula formula, string cached, CellAddress cell)
    {
        if (!_joinedParts.TryGetValue(formula, out var parts))
        {
            parts = FormulaParser.Parse(formula.Text)?.JoinedParts().ToList();
            _joinedParts.Add(formula, parts);
        }

        var (before, after) = ("", "");
        foreach (var part in parts ?? [])
        {
            if (TextOf(part, formula, cell) is not var (source, current) || before.Length + source.Length > cached.Length)
            {
                return null;
            }

            before += source;
            after += current;
        }

        return before == cached && after.Length <= TextLimits.MaxCell ? after : null;
    }

    private (string Source, string Current)? TextOf(Expression part, Formula formula, CellAddress cell)
    {
        if (part is Literal literal)
        {
            return (literal.Value, formula.LiteralAt(literal.Start) ?? literal.Value);
        }

        if (part is not CellReference { Reference.Last: null, Sheet: null or { Last: null, IsExternal: false } } single)
        {
            return null;
        }

        var moved = single.Reference.First.Moved(cell.Row - formula.Place.Cell.Row, cell.Column - formula.Place.Cell.Column);
        var sheet = single.Sheet is null ? formula.Place.Sheet : workbook.FindSheet(single.Sheet.First);
        return sheet?.ByPosition.At(new CellAddress(moved.Row, moved.Column)) switch
        {
            TextSite site => (site.Source, site.Current),
            null => ("", ""),
            _ => null,
        };
    }
}
