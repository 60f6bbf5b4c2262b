using System.Xml.Linq;
using Koine.Workbooks.Flow;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;

namespace Koine.Workbooks.Parts;

/// <summary>A pivot table: its captions, its filters, and the cells that it fills anew on each refresh.</summary>
internal sealed class PivotTablePart
{
    private static readonly string[] Captions =
        ["grandTotalCaption", "rowHeaderCaption", "colHeaderCaption", "errorCaption", "missingCaption"];

    private readonly Workbook _workbook;
    private readonly XElement _root;
    private readonly CellRange? _range;
    private readonly Place _place;
    private readonly List<TextSite> _captions = [];
    private readonly List<TextSite> _names = [];
    private readonly List<(XElement Element, List<TextSite> RenamedItems)> _fields = [];

    private PivotTablePart(Workbook workbook, XElement root, Sheet sheet)
    {
        _workbook = workbook;
        _root = root;
        _range = CellRange.Parse(root.Child("location").Text("ref"));
        _place = new Place(sheet, _range?.TopLeft ?? default);
    }

    public static void Read(Workbook workbook, string part, Sheet sheet)
    {
        var table = new PivotTablePart(workbook, workbook.Package.Load(part), sheet);
        table.ReadCaptions();
        var cache = workbook.PivotCacheAt(workbook.Package.Related(part, "pivotCacheDefinition").FirstOrDefault() ?? "");
        cache.IsProtected |= sheet.Frame.Child("sheetProtection").Text("sheet") is "1" or "true";

        // The cache reads its fields in a deferred step too, which may be queued after this one.
        var deferred = workbook.Constraints.Deferred;
        deferred.Enqueue(() => deferred.Enqueue(() => table.Constrain(cache.Fields)));
    }

    private void ReadCaptions()
    {
        var fields = _root.Child("pivotFields").Children("pivotField").ToList();
        var values = _root.Child("dataFields").Children("dataField").ToList();
        _captions.AddRange(Captions.SelectMany(caption => Register([_root], caption)));
        _captions.AddRange(Register(fields, "subtotalCaption"));
        _names.AddRange(Register([.. values, .. fields], "name"));

        // Several columns of values stand under a field of their own.
        _names.AddRange(Register(values.Count > 1 ? [_root] : [], "dataCaption"));
        _fields.AddRange(fields.Select(field => (field, Register(field.All("item"), "n"))));
        _workbook.PivotLabels.AddRange([.. _names, .. _fields.SelectMany(field => field.RenamedItems)]);
    }

    private List<TextSite> Register(List<XElement> elements, string attribute) =>
        [.. elements.Select(element => _workbook.AddText(TextKind.PivotCaption, element, attribute, _place)).OfType<TextSite>()];

    private void Constrain(List<PivotField> cached)
    {
        var constraints = _workbook.Constraints;
        constraints.RequireDistinct([.. _names, .. cached.Select(field => field.Name).OfType<TextSite>()], "fields of a pivot table");
        foreach (var ((element, renamedItems), field) in _fields.Zip(cached))
        {
            List<TextSite> items = [.. renamedItems, .. field.Items];
            constraints.RequireDistinct(items, "items of a pivot table");
            if (element.Text("axis") is not null)
            {
                _captions.AddRange([.. renamedItems, .. field.Labels]);
                KeepOrder(element, items);
            }
        }

        foreach (var filter in _root.Child("filters").Children("filter"))
        {
            if (filter.Text("type")?.StartsWith("caption", StringComparison.Ordinal) == true)
            {
                FlowNode[] items = [.. cached.ElementAtOrDefault(filter.Number("fld") ?? -1)?.Items ?? []];
                constraints.Keep(items, new Reason($"the pivot table in {_place} filters by label", "Tick the items instead."));
            }
        }

        // A refresh writes the labels into the cells again, and formulas must find there what they were translated for.
        if (_range is { } range && _place.Sheet!.FirstReaderOf(range) is not null)
        {
            constraints.Compare([.. _captions, .. _names], [_place.Sheet.ContentOf(range)]);
        }
    }

    private void KeepOrder(XElement field, List<TextSite> items)
    {
        var isSortedByLabel = field.Text("sortType") is "ascending" or "descending" && field.Child("autoSortScope") is null;
        if (isSortedByLabel && _range is { } range && _place.Sheet!.FirstReaderOf(range) is { } reader)
        {
            var cause = $"the pivot table in {_place} sorts by it, and {reader.Description} reads that table's cells by address";
            _workbook.Constraints.Keep([.. items], new Reason(cause, "Use GETPIVOTDATA there, or sort the field manually."));
        }
    }
}
