using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;

namespace Koine.Workbooks.Flow;

/// <summary>
/// An address that a formula holds as text, as INDIRECT does. That text stays, and so do the sheets and columns it may name.
/// </summary>
internal sealed class TextAddress(FormulaFlow flow, Call call, FlowNode[] value)
{
    private readonly List<FlowNode> _targets = [];
    private readonly HashSet<string> _pieces = new(StringComparer.OrdinalIgnoreCase);
    private bool _isReworked;

    private Workbook Workbook => flow.Workbook;

    /// <summary>Follows a call's first argument. The list is filled later, with the ranges that the address may name.</summary>
    public static IReadOnlyList<FlowNode> Follow(FormulaFlow flow, Call call)
    {
        var address = new TextAddress(flow, call, flow.Evaluate(call.Arguments[0]));
        flow.Workbook.Constraints.Deferred.Enqueue(address.Resolve);
        return address._targets;
    }

    private static bool Names(string piece, string sheet)
    {
        var text = piece.Replace("''", "'");
        var ending = text.LastIndexOf('!') is >= 0 and var mark ? text[..mark] : text;
        return ending.Split(['#', ']', ':', '!']).Any(part => part.Trim('\'').Equals(sheet, StringComparison.OrdinalIgnoreCase))
            || ending.TrimStart('#').Trim('\'').Equals(sheet, StringComparison.OrdinalIgnoreCase);
    }

    private static bool Mentions(string address, string column) =>
        address.Replace("'", "").Contains(column.Replace("'", ""), StringComparison.OrdinalIgnoreCase);

    private static bool StartsAddress(string piece) =>
        Corner.Read(piece, out _) is > 0 and var length && piece.AsSpan(length) is [] or [':' or '$' or '[' or 'C', ..];

    private void Resolve()
    {
        CollectPieces();
        var isWebLink = call.Name == "HYPERLINK" && !_pieces.Any(piece => piece.AsSpan().ContainsAny('#', '['));
        var sheets = isWebLink ? [] : FindSheets();
        flow.Keep([.. value, .. sheets.Select(sheet => sheet.Name), .. FindHeaders()], $"uses it in an address for {call.Name}");
        if (call.Name == "INDIRECT")
        {
            FindTargets(sheets);
        }
    }

    private IEnumerable<TextSite> FindHeaders() => Workbook.Tables.Values
        .Where(table => _pieces.Any(piece => piece.Contains(table.Name, StringComparison.OrdinalIgnoreCase)))
        .Where(_ => _pieces.Any(piece => piece.Contains('[')))
        .SelectMany(table => table.Columns)
        .Where(column => call.Arguments[0] is not Literal only || Mentions(only.Value, column.Name))
        .Select(column => column.Header)
        .OfType<TextSite>();

    private void FindTargets(List<Sheet> sheets)
    {
        // Dependent lists turn a choice such as "North America" into the name North_America.
        var spellings = _pieces.SelectMany(piece => new[] { piece, piece.Replace(' ', '_'), piece.Replace(" ", ""), piece.Split('[')[0] });
        _targets.AddRange(spellings.SelectMany(name => flow.References.Resolve(new NameReference(null, name))).Distinct());
        var isUnknown = _targets.Count == 0 && sheets.Count == 0;
        if (isUnknown)
        {
            _targets.AddRange(Workbook.Names.Values);
        }

        if (isUnknown || _pieces.Any(StartsAddress))
        {
            sheets = flow.Formula.Place.Sheet is { } own ? [.. sheets, own] : Workbook.Sheets;
        }

        _targets.AddRange(sheets.Select(sheet => sheet.AreaOf(CellRange.WholeSheet)));
    }

    private void CollectPieces()
    {
        var visited = new HashSet<FlowNode>();
        FlowNode.Walk(value, intoIngredients: true, node =>
        {
            if (node is TextSite site)
            {
                _pieces.Add(site.Source);
            }

            _isReworked |= node is ComputedText && !value.Contains(node);
            return visited.Add(node);
        });
    }

    private List<Sheet> FindSheets()
    {
        var template = string.Concat(call.Arguments[0].JoinedParts().Select(part => part is Literal literal ? literal.Value : "*"));
        var mayNameSheet = call.Name == "SHEET" || call.Arguments[0] is Call { Name: "ADDRESS", Arguments.Count: 5 }
            || _pieces.Any(piece => piece.Contains('!')) || _isReworked;
        var named = mayNameSheet ? Workbook.Sheets.FindAll(sheet => _pieces.Any(piece => Names(piece, sheet.Name.Source))) : [];
        var mark = template.LastIndexOf('!');
        if (mark < 0 && !_pieces.Any(piece => piece.Contains('!')))
        {
            return named;
        }

        // Where cells spell out whole names, those are the sheets. A name put together, as in "Week"&n, may be any that fits.
        var pattern = mark < 0 ? "*" : template[..mark].TrimStart('#').Trim('\'').Replace("''", "'").Replace("~", "~~");
        return pattern == "*" && named.Count > 0 && !_isReworked
            ? named
            : [.. named.Union(Workbook.Sheets.Where(sheet => Criteria.MatchesPattern(pattern, sheet.Name.Source)))];
    }
}
