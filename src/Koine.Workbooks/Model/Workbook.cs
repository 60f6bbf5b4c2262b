using System.Xml.Linq;
using Koine.Workbooks.Flow;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Packaging;
using Koine.Workbooks.Parts;

namespace Koine.Workbooks.Model;

/// <summary>All texts and formulas of a workbook, and how to write each back.</summary>
internal sealed class Workbook(Package package)
{
    private readonly Dictionary<string, Sheet> _sheetsByName = new(StringComparer.OrdinalIgnoreCase);

    public Package Package => package;

    public string Part { get; } = package.FindWorkbook();

    public List<Sheet> Sheets { get; } = [];

    public SharedStrings Strings => field ??= new SharedStrings(package, Part);

    /// <summary>All texts but those in <see cref="SheetCells.UnknownTexts"/>.</summary>
    public List<TextSite> Texts { get; } = [];

    public List<Formula> Formulas { get; } = [];

    /// <summary>The defined names, by the sheet they belong to, if any, and in capitals.</summary>
    public Dictionary<(Sheet? Scope, string Name), Formula> Names { get; } = [];

    public Dictionary<string, Table> Tables { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The names of fields and items in all pivot tables, which GETPIVOTDATA looks up.</summary>
    public List<FlowNode> PivotLabels { get; } = [];

    /// <summary>The pivot caches, by their parts.</summary>
    public Dictionary<string, PivotCache> PivotCaches { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The runs of each text that has several formats.</summary>
    public Dictionary<string, IReadOnlyList<TextRun>> RichTexts { get; } = [];

    public Constraints Constraints { get; } = new();

    /// <summary>Each writes what was decided into a part's tree.</summary>
    public List<Action<Translating.Outcome>> Edits { get; } = [];

    public void AddSheet(Sheet sheet)
    {
        if (!_sheetsByName.TryAdd(sheet.Name.Source, sheet))
        {
            throw package.Damaged($"it has two sheets named {Reason.Quote(sheet.Name.Source)}.");
        }

        Sheets.Add(sheet);
    }

    public Sheet? FindSheet(string? name) => _sheetsByName.GetValueOrDefault(name ?? "");

    public Formula? FindName(Sheet? scope, string name) =>
        Names.GetValueOrDefault((scope, name.ToUpperInvariant())) ?? Names.GetValueOrDefault((null, name.ToUpperInvariant()));

    public Table? FindTable(StructuredReference reference, Place place) => reference.Table.Length > 0
        ? Tables.GetValueOrDefault(reference.Table)
        : place.Sheet?.Tables.Find(table => table.Range.Contains(place.Cell));

    public PivotCache PivotCacheAt(string part)
    {
        PivotCaches.TryAdd(part, new PivotCache());
        return PivotCaches[part];
    }

    /// <summary>Registers a text. <paramref name="write"/> is called if it changes.</summary>
    public TextSite AddText(TextKind kind, string text, Place place, Action<string>? write = null)
    {
        var site = new TextSite(kind, package.Guard.Checked(text, place), place);
        package.Guard.Hold();
        Texts.Add(site);
        if (write is not null)
        {
            Follow(site, write);
        }

        return site;
    }

    /// <summary>Calls <paramref name="write"/> with a text's translation, if it gets one.</summary>
    public void Follow(TextSite site, Action<string> write) => Edits.Add(_ =>
    {
        if (site.IsChanged)
        {
            write(site.Current);
        }
    });

    /// <summary>Registers the text of an attribute, if it has any.</summary>
    public TextSite? AddText(TextKind kind, XElement element, string attribute, Place place) =>
        element.Text(attribute) is { Length: > 0 } text ? AddText(kind, text, place, current => element.SetText(attribute, current)) : null;

    /// <summary>Registers the text of an element.</summary>
    public TextSite AddText(TextKind kind, XElement element, Place place) =>
        AddText(kind, EscapedText.Decode(element.Value), place, current => element.Value = EscapedText.Encode(current));

    /// <summary>Registers the formula in an element.</summary>
    public Formula AddFormula(XElement element, Place place, string owner) =>
        AddFormula(new Formula(EscapedText.Decode(element.Value), place, owner), current => element.Value = EscapedText.Encode(current));

    /// <summary>Registers the formula in an attribute, if it has one.</summary>
    public Formula? AddFormula(XElement element, string attribute, Place place, string owner) =>
        element.Text(attribute) is { Length: > 0 } text
            ? AddFormula(new Formula(text, place, owner), current => element.SetText(attribute, current))
            : null;

    private Formula AddFormula(Formula formula, Action<string> write)
    {
        package.Guard.Checked(formula.Text, formula.Place);
        Formulas.Add(formula);
        Edits.Add(_ =>
        {
            if (formula.IsChanged)
            {
                write(formula.Current);
            }
        });
        return formula;
    }
}
