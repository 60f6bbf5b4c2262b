using System.Xml.Linq;
using Koine.Workbooks.Flow;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;

namespace Koine.Workbooks.Parts;

/// <summary>A sheet's validations, conditional formats and filters, in their original form and in that of Excel 2010.</summary>
internal static class SheetRules
{
    private const int MaxListLength = 255;

    public static void Read(Workbook workbook, Sheet sheet)
    {
        foreach (var validation in sheet.Frame.All("dataValidation"))
        {
            ReadValidation(workbook, sheet, validation);
        }

        foreach (var rule in sheet.Frame.All("cfRule"))
        {
            ReadFormat(workbook, sheet, rule);
        }

        ReadFilters(workbook, sheet, sheet.Frame);
    }

    /// <summary>The values that a sheet, a table or a saved view is filtered by follow the cells of their column.</summary>
    public static void ReadFilters(Workbook workbook, Sheet sheet, XElement owner)
    {
        foreach (var column in owner.All("filterColumn", "columnFilter"))
        {
            if (CellRange.Parse(column.Parent.Text("ref")) is not { } filtered)
            {
                continue;
            }

            var range = (filtered with { Top = filtered.Top + 1 }).ColumnAt(column.Number("colId") ?? 0);
            foreach (var filter in column.All("filter", "customFilter"))
            {
                var isEquality = filter.Text("operator") is null or "equal" or "notEqual";
                if (isEquality && workbook.AddText(TextKind.Copy, filter, "val", new Place(sheet, range.TopLeft)) is { } value)
                {
                    var manner = filter.Name.LocalName == "filter" ? Roles.None : Roles.Pattern;
                    workbook.Constraints.Compare([value], [sheet.AreaOf(range)], manner);
                }
            }
        }
    }

    private static List<CellRange> RangesOf(XElement? rule) => CellRange.ParseList(rule.Text("sqref") ?? rule.Child("sqref")?.Value);

    private static Place PlaceOf(Sheet sheet, List<CellRange> ranges) => new(sheet, ranges.FirstOrDefault().TopLeft);

    private static List<Formula> ReadFormulas(Workbook workbook, XElement rule, Sheet sheet, List<CellRange> ranges, string owner)
    {
        var formulas = new List<Formula>();
        foreach (var element in rule.All("formula", "formula1", "formula2", "f").Where(element => !element.HasElements))
        {
            var formula = workbook.AddFormula(element, PlaceOf(sheet, ranges), ranges.Count > 0 ? owner : $"{owner} on {new Place(sheet)}");
            formula.Area = ranges.Count > 0 ? ranges.Aggregate((left, right) => left.Including(right)) : null;
            formulas.Add(formula);
        }

        return formulas;
    }

    private static void ReadValidation(Workbook workbook, Sheet sheet, XElement validation)
    {
        var ranges = RangesOf(validation);
        var place = PlaceOf(sheet, ranges);
        workbook.AddText(TextKind.PromptTitle, validation, "promptTitle", place);
        workbook.AddText(TextKind.Prompt, validation, "prompt", place);
        workbook.AddText(TextKind.PromptTitle, validation, "errorTitle", place);
        workbook.AddText(TextKind.ErrorMessage, validation, "error", place);
        var formulas = ReadFormulas(workbook, validation, sheet, ranges, "the validation");
        if (validation.Text("type") != "list" || formulas is not [var choices, ..])
        {
            return;
        }

        if (FormulaParser.Parse(choices.Text) is Literal list)
        {
            ReadList(workbook, choices, list);
        }

        if (validation.All("list").Count > 0)
        {
            var reason = new Reason($"the validation list in {place} has items with commas", "Put the items in cells, and list those.");
            workbook.Constraints.Keep([choices], reason);
        }

        sheet.Inputs.AddRange(ranges.Select(range => (range, (FlowNode)choices)));
        workbook.Constraints.Compare([choices], [.. ranges.Select(sheet.ContentOf)]);
    }

    private static void ReadList(Workbook workbook, Formula formula, Literal list)
    {
        // Excel ignores the spaces around an item.
        TextSite? Register(string item) => item.Length > 0 ? workbook.AddText(TextKind.ListItem, item, formula.Place) : null;

        var items = list.Value.Split(',').Select(item => (Text: item, Site: Register(item.Trim()))).ToList();
        var sites = items.Select(item => item.Site).OfType<TextSite>().ToList();
        string Current() =>
            string.Join(',', items.Select(item => item.Site is { } site ? item.Text.Replace(site.Source, site.Current) : item.Text));

        formula.Result = [.. sites];
        formula.SetLiteral(list.Start, Current);
        workbook.Constraints.RequireLength(sites, () => Current().Length, MaxListLength, $"the validation list in {formula.Place}");
    }

    private static void ReadFormat(Workbook workbook, Sheet sheet, XElement rule)
    {
        var ranges = RangesOf(rule.Parent);
        FlowNode[] cells = [.. ranges.Select(range => sheet.AreaOf(range))];
        var formulas = ReadFormulas(workbook, rule, sheet, ranges, "the conditional format");
        foreach (var threshold in rule.All("cfvo"))
        {
            workbook.AddFormula(threshold, "val", PlaceOf(sheet, ranges), "the conditional format");
        }

        switch (rule.Text("type"), rule.Text("operator"))
        {
            case ("cellIs", "equal" or "notEqual"):
                workbook.Constraints.Compare([.. formulas], cells);
                break;
            case ("cellIs", _):
                workbook.Constraints.Orderings.AddRange(formulas.Select(formula => (new FlowNode[] { formula }, cells, formula)));
                break;
            case ("duplicateValues" or "uniqueValues", _):
                workbook.Constraints.Compare(cells, cells);
                break;
        }

        // A rule such as "contains text" has its text twice: here, and in its formula.
        workbook.Edits.Add(_ =>
        {
            var text = formulas.SelectMany(formula => formula.Texts).FirstOrDefault(site => site.Source == rule.Text("text"));
            if (text is { IsChanged: true })
            {
                rule.SetText("text", text.Current);
            }
        });
    }
}
