using System.Xml.Linq;
using Koine.Workbooks.Flow;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;
using Koine.Workbooks.Translating;

namespace Koine.Workbooks.Parts;

/// <summary>Visits every part that holds a text or a formula.</summary>
internal sealed class WorkbookReader
{
    private readonly Workbook _workbook;
    private readonly Package _package;
    private readonly HashSet<string> _visited = new(StringComparer.OrdinalIgnoreCase);

    private WorkbookReader(Package package)
    {
        _package = package;
        _workbook = new Workbook(package);
    }

    public static Workbook Read(Package package, Glossary glossary)
    {
        var reader = new WorkbookReader(package);
        var workbook = reader._workbook;
        reader.ReadSheets(glossary);
        reader.ReadNames();
        workbook.Sheets.ForEach(sheet => reader.ReadRelated(sheet.Part, sheet));
        reader.ReadRelated(workbook.Part, sheet: null);

        // Replacements come first, since what a replaced formula does with a text no longer holds it back.
        workbook.Formulas.ForEach(formula => formula.Replacement = glossary.FindFormula(formula.Text, formula.Place));
        workbook.Formulas.ForEach(formula => FormulaFlow.Analyze(workbook, formula));
        foreach (var formula in workbook.Formulas.Except(workbook.Names.Values))
        {
            FormulaFlow.Show(formula.Result!);
        }

        return workbook;
    }

    /// <summary>Each sheet's entry in the workbook part, and the sheet's own part; that is empty for a macro module.</summary>
    public static IEnumerable<(XElement Entry, string Name, string Part)> ListSheets(Package package, string workbookPart)
    {
        var parts = package.Relationships(workbookPart).ToLookup(link => link.Id, link => link.Part);
        foreach (var entry in package.Load(workbookPart).Child("sheets").Children("sheet"))
        {
            var name = entry.Text("name") ?? "";
            var part = entry.RelationshipId() is "" ? "" : parts[entry.RelationshipId()].FirstOrDefault();
            yield return (entry, name, part ?? throw package.Damaged($"the sheet {Reason.Quote(name)} is missing."));
        }
    }

    private void ReadSheets(Glossary glossary)
    {
        foreach (var (entry, name, part) in ListSheets(_package, _workbook.Part))
        {
            if (part.Length > 0 && !_visited.Add(part))
            {
                throw _package.Damaged($"two sheets share the part {part}.");
            }

            var sheet = new Sheet(name, part, _workbook.Sheets.Count);
            _workbook.AddSheet(sheet);
            if (part.Length == 0)
            {
                continue;
            }

            _workbook.Texts.Add(sheet.Name);
            _workbook.Follow(sheet.Name, text => entry.SetText("name", text));
            new SheetScanner(_workbook, sheet, glossary).Scan();
            SheetRules.Read(_workbook, sheet);
            SheetLinks.Read(_workbook, sheet);
            PageHeaders.Read(_workbook, sheet.Frame, sheet);
        }
    }

    private void ReadNames()
    {
        foreach (var definition in _package.Load(_workbook.Part).Child("definedNames").Children("definedName"))
        {
            var name = definition.Text("name") ?? "";
            var scope = _workbook.Sheets.ElementAtOrDefault(definition.Number("localSheetId") ?? -1);
            var formula = _workbook.AddFormula(definition, new Place(scope), $"the defined name {name}");
            formula.Calculates = !name.StartsWith("_xlnm.", StringComparison.OrdinalIgnoreCase);
            _workbook.Names[(scope, name.ToUpperInvariant())] = formula;
        }
    }

    private void ReadRelated(string owner, Sheet? sheet, int depth = 1)
    {
        _package.Guard.CheckLinkDepth(depth, owner);
        foreach (var link in _package.Relationships(owner))
        {
            if (link.Kind == "hyperlink" && link.Element.Attribute("Target") is { Value: ['#', ..] } target)
            {
                SheetLinks.FollowTarget(_workbook, target);
            }
            else if (link.Part is { } part && ReaderOf(link.Kind, sheet) is { } read && _visited.Add(part))
            {
                read(part);
                ReadRelated(part, sheet, depth + 1);
            }
        }
    }

    private Action<string>? ReaderOf(string kind, Sheet? sheet) => (kind, sheet) switch
    {
        ("table", not null) => part => TablePart.Read(_workbook, _package.Load(part), sheet),
        ("comments", not null) => part => CommentsPart.ReadNotes(_workbook, _package.Load(part), sheet),
        ("threadedComment", not null) => part => CommentsPart.ReadThreads(_workbook, _package.Load(part), sheet),
        ("namedSheetView", not null) => part => SheetRules.ReadFilters(_workbook, sheet, _package.Load(part)),
        ("drawing" or "chartUserShapes" or "diagramData" or "diagramDrawing", not null) =>
            part => DrawingPart.Read(_workbook, _package.Load(part), sheet),
        ("chart" or "chartEx", not null) => part => ChartPart.Read(_workbook, _package.Load(part), sheet),
        ("ctrlProp", not null) => part => FormControls.ReadProperties(_workbook, _package.Load(part), sheet),
        ("vmlDrawing", not null) => part => FormControls.ReadLegacyDrawing(_workbook, part, sheet),
        ("pivotTable", not null) => part => PivotTablePart.Read(_workbook, part, sheet),
        ("pivotCacheDefinition", _) => part => PivotCachePart.Read(_workbook, part),
        ("slicer" or "timeline", not null) => part => SlicerParts.ReadCaptions(_workbook, _package.Load(part), sheet),
        ("slicerCache" or "timelineCache", _) => part => SlicerParts.ReadCache(_workbook, _package.Load(part)),
        _ => null,
    };
}
