using System.Globalization;
using ExcelNumberFormat;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;
using Koine.Workbooks.Parts;

namespace Koine.Workbooks.Exchange;

/// <summary>The text that a translator sees in a cell, including what Excel has turned into a number, a date or a formula.</summary>
internal sealed class CellDisplay
{
    private const string Retype = "Format the column as Text, and type it again if that is wrong.";

    private readonly SharedStrings _strings;
    private readonly List<string> _formats;
    private readonly bool _countsFrom1904;

    public CellDisplay(Package package, string workbookPart)
    {
        _strings = new SharedStrings(package, workbookPart);
        _countsFrom1904 = package.Load(workbookPart).Child("workbookPr").Text("date1904") is "1" or "true";
        var styles = package.Related(workbookPart, "styles").Select(part => package.Load(part)).FirstOrDefault();
        var custom = styles.Child("numFmts")
            .Children("numFmt")
            .ToLookup(format => format.Number("numFmtId"), format => format.Text("formatCode"));
        _formats = [.. styles.Child("cellXfs").Children("xf")
            .Select(style => style.Number("numFmtId"))
            .Select(number => custom[number].FirstOrDefault() ?? BuiltInFormat(number))];
    }

    /// <summary>The cell's text, and a warning if it may not be what was typed.</summary>
    public (string Text, string? Warning) Of(in StoredCell cell, Place place) => cell switch
    {
        { Inline: { } inline } => (inline.Text, null),
        { Formula: [_, ..] formula } when (cell is { Type: "e", Value: not "#N/A" } || LacksResult(cell)) && IsTypedText(formula) =>
            Typed(formula),
        { Type: "e" } => ("", $"holds the error {cell.Value}, so it is read as empty. Type the text again."),
        { Formula: not null } when LacksResult(cell) =>
            ("", "holds a formula without a result, so it is read as empty. Open the workbook in Excel or LibreOffice, and save it."),
        { Value: null or "" } => ("", null),
        { Type: "s" } => (_strings[_strings.IndexFrom(cell.Value, place)].Text, null),
        { Type: "str" } => (cell.Value, null),
        { Type: "b" } => Retyped(cell.Value == "0" ? "FALSE" : "TRUE", "a Boolean"),
        { Type: "d" } => Retyped(cell.Value.Replace("T00:00:00", "").TrimEnd('Z'), "a date"),
        _ => OfNumber(cell.Value, cell.Style),
    };

    // Programs that do not calculate, such as openpyxl, save formulas with no value or an empty one.
    private static bool LacksResult(in StoredCell cell) => cell is { Value: null } or { Value: "", Type: not "str" };

    // Excel takes "- first item" and "=> next" for formulas. One that failed to look a text up is no text, though.
    private static bool IsTypedText(string formula) =>
        formula[0] is '-' or '+' or '@'
        || !FormulaTokenizer.Tokenize(formula).Exists(token => token.Kind is TokenKind.Function or TokenKind.Reference);

    private static (string, string) Typed(string formula)
    {
        var text = formula[0] is '-' or '+' or '@' ? formula : "=" + formula;
        return (text, $"was taken for a formula by Excel, and is read as {Reason.Quote(text)}. {Retype}");
    }

    private static (string, string) Retyped(string text, string what) =>
        (text, $"was turned into {what} by Excel, and is read as {Reason.Quote(text)}. {Retype}");

    private static string BuiltInFormat(int? number) => number switch
    {
        1 => "0",
        2 => "0.00",
        3 or 37 or 38 => "#,##0",
        4 or 39 or 40 => "#,##0.00",
        9 => "0%",
        10 => "0.00%",
        11 => "0.00E+00",
        12 => "# ?/?",
        13 => "# ??/??",
        15 => "d-mmm-yy",
        16 => "d-mmm",
        17 => "mmm-yy",
        18 => "h:mm AM/PM",
        19 => "h:mm:ss AM/PM",
        20 => "h:mm",
        21 => "h:mm:ss",
        22 => "yyyy-mm-dd h:mm",
        45 => "mm:ss",
        46 => "[h]:mm:ss",

        // These follow the reader's regional settings, so the one spelling that means the same everywhere is used.
        14 or (>= 27 and <= 36) or (>= 50 and <= 58) => "yyyy-mm-dd",
        _ => "General",
    };

    private (string, string?) OfNumber(string value, string? style)
    {
        if (!double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) || !double.IsFinite(number))
        {
            return (value, null);
        }

        var code = int.TryParse(style, CultureInfo.InvariantCulture, out var index) ? _formats.ElementAtOrDefault(index) : null;
        if (code is not (null or "General" or "@") && new NumberFormat(code) is { IsValid: true } format)
        {
            var shown = format.Format(number, CultureInfo.InvariantCulture, _countsFrom1904).Trim();
            return Retyped(shown, format.IsDateTimeFormat || format.IsTimeSpanFormat ? "a date or time" : "a number");
        }

        // Excel keeps 15 digits; a file has 17, which would turn 1.1 into 1.1000000000000001.
        return Retyped(number.ToString("G15", CultureInfo.InvariantCulture), "a number");
    }
}
