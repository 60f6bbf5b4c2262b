using System.Text;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;

namespace Koine.Workbooks.Translating;

/// <summary>The catalogs' entries, arranged to be found by a workbook's texts, in one direction.</summary>
internal sealed class Glossary
{
    private readonly bool _isReversed;
    private readonly Dictionary<string, Term[]> _general = [];
    private readonly Dictionary<(string Text, Scope Scope), Term[]> _scoped = [];
    private readonly Dictionary<(string Key, Scope Scope), Term> _formulas = [];
    private readonly Dictionary<(string From, string To), string> _markup = [];
    private readonly HashSet<Scope> _cells = [];
    private readonly HashSet<string> _excluded = [];
    private readonly HashSet<string> _known = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string>? _only;

    public Glossary(IEnumerable<Catalog> catalogs, WorkbookOptions options, bool isReversed)
    {
        _isReversed = isReversed;
        _only = options.Only?.Select(OneNewline).ToHashSet();
        var terms = CatalogTerms.Read(catalogs, options.IncludeDrafts).Select(Direct).OfType<Term>().ToList();
        foreach (var alike in terms.GroupBy(term => (Text: OneNewline(term.From), term.Scope)))
        {
            _known.Add(alike.Key.Text);
            Term[] choices = [.. alike.DistinctBy(term => term.To)];
            if (alike.Key.Scope == default)
            {
                _general[alike.Key.Text] = choices;
            }
            else
            {
                _scoped[alike.Key] = choices;
            }
        }

        _cells.UnionWith(CellTerms.Select(term => term.Scope));

        // Only the source tells an entry for a formula: a translation that starts with "=" is text.
        var formulas = terms.Where(term => term.From.StartsWith('=') && (!isReversed || term.To.StartsWith('=')));
        foreach (var term in formulas.Where(term => term.To != term.From))
        {
            _formulas.TryAdd((KeyOf(term.From[1..]), term.Scope), term);
        }
    }

    /// <summary>It has no entries, and yet takes an interest in every text.</summary>
    public static Glossary ForExtraction { get; } = new([], WorkbookOptions.Default, isReversed: false);

    public bool IsReversed => _isReversed;

    /// <summary>Whether any entry is for one cell or one formula.</summary>
    public bool SinglesOutCells => _cells.Count > 0 || _formulas.Count > 0;

    /// <summary>The entries for one cell each.</summary>
    public IEnumerable<Term> CellTerms => _scoped.Values.SelectMany(terms => terms).Where(term => !term.Scope.IsSheetName);

    /// <summary>False if no entry has this text in any letter case, so that it cannot even change to go on matching another.</summary>
    public bool MayChange(string text) => this == ForExtraction || _known.Contains(OneNewline(text));

    /// <summary>Whether the list of texts to translate leaves this one out.</summary>
    public bool Excludes(string text) =>
        _only is not null && (_isReversed ? _excluded.Contains(text) && !_general.ContainsKey(text) : !_only.Contains(OneNewline(text)));

    /// <summary>The entries of the narrowest scope that has any. More than one means that the catalog is ambiguous.</summary>
    public Term[] Find(TextSite site) => site.Kind switch
    {
        TextKind.SheetName => Find(site.Source, Scope.SheetName),
        TextKind.Cell or TextKind.Literal when _cells.Count > 0 => Find(site.Source, ScopeOf(site.Place)),
        _ => Find(site.Source, default),
    };

    public Term[] Find(string text, Scope scope)
    {
        text = OneNewline(text);
        return (scope == default ? null : _scoped.GetValueOrDefault((text, scope))) ?? _general.GetValueOrDefault(text) ?? [];
    }

    public Term? FindFormula(string formula, Place place)
    {
        var key = _formulas.Count > 0 ? KeyOf(formula) : null;
        return key is null ? null : _formulas.GetValueOrDefault((key, ScopeOf(place))) ?? _formulas.GetValueOrDefault((key, default));
    }

    public bool SinglesOut(string formula, Place place) => _cells.Contains(ScopeOf(place)) || FindFormula(formula, place) is not null;

    /// <summary>The translation with its marks for formats, if the translator set any.</summary>
    public string? MarkupOf(TextSite site) => _markup.GetValueOrDefault((OneNewline(site.Source), site.Current));

    /// <summary>A sheet's name in the source language, in which contexts name it.</summary>
    public string SourceNameOf(string sheet) => _isReversed && Find(sheet, Scope.SheetName) is [var only] ? only.To : sheet;

    public Scope ScopeOf(Place place) => place.Sheet is null ? default : Scope.OfCell(SourceNameOf(place.Sheet.Name.Source), place.Cell);

    // Translators' tools turn a carriage return and line feed into a line feed.
    private static string OneNewline(string text) => text.Contains('\r') ? text.Replace("\r\n", "\n") : text;

    private Term? Direct(Term term)
    {
        var plain = RunLayout.HasMarks(term.From) ? term.To : RunLayout.WithoutMarks(term.To);
        var isExcluded = _only?.Contains(OneNewline(term.From)) == false;
        if (isExcluded)
        {
            _excluded.Add(plain);
            return null;
        }

        if (_isReversed)
        {
            // A source text without a translation stands in the translated workbook as it is, and may equal another's translation.
            return term with { From = plain.Length > 0 ? plain : term.From, To = term.From };
        }

        if (plain != term.To)
        {
            _markup[(OneNewline(term.From), plain)] = term.To;
        }

        return plain.Length > 0 ? term with { To = plain } : null;
    }

    // A formula is found however it is spaced, quoted or capitalized, and with or without the prefixes that Excel hides.
    private string KeyOf(string formula)
    {
        var key = new StringBuilder();
        foreach (var token in FormulaTokenizer.Tokenize(formula))
        {
            var text = token.In(formula).ToString();
            key.Append(token.Kind switch
            {
                TokenKind.Space => "",
                TokenKind.Text => text,
                TokenKind.Function => FormulaParser.ShownName(text),
                TokenKind.Sheet when SheetPrefix.Parse(text) is var sheet =>
                    $"{sheet.Book}{SourceNameOf(sheet.First)}:{SourceNameOf(sheet.Last ?? "")}!".ToUpperInvariant(),
                _ => text.ToUpperInvariant(),
            });
        }

        return key.ToString();
    }
}
