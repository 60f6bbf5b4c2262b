using Koine.Workbooks.Formulas;

namespace Koine.Workbooks.Translating;

/// <summary>A catalog entry as it applies to a workbook.</summary>
/// <param name="From">The text to find.</param>
/// <param name="To">The text to write.</param>
/// <param name="Scope">Where it applies.</param>
/// <param name="Entry">The entry, for messages.</param>
/// <param name="File">The catalog's name, for messages.</param>
internal sealed record Term(string From, string To, Scope Scope, CatalogEntry Entry, string? File)
{
    public Diagnostic Diagnose(DiagnosticSeverity severity, DiagnosticKind kind, string message) =>
        new(severity, kind, message, File, Entry.TranslationLocation.IsKnown ? Entry.TranslationLocation : Entry.Location, Entry.Key);
}

/// <summary>What an entry's context limits it to: sheet names, one cell, or, by default, nothing.</summary>
/// <param name="IsSheetName">Whether it is for a sheet's name.</param>
/// <param name="Sheet">The cell's sheet, by its name in the source language and in capitals.</param>
/// <param name="Cell">The cell.</param>
internal readonly record struct Scope(bool IsSheetName, string? Sheet = null, CellAddress Cell = default)
{
    public const string SheetNameContext = "sheet";

    public static Scope SheetName { get; } = new(IsSheetName: true);

    public static Scope OfCell(string sheet, CellAddress cell) => new(IsSheetName: false, sheet.ToUpperInvariant(), cell);

    /// <summary>Null for a context that means nothing in a workbook.</summary>
    public static Scope? Parse(string? context)
    {
        var text = context?.Trim() ?? "";
        var mark = text.LastIndexOf('!');
        if (mark > 0 && CellAddress.TryParse(text.AsSpan(mark + 1), out var cell))
        {
            return OfCell(text[0] == '\'' ? SheetPrefix.Parse(text.AsSpan(0, mark + 1)).First : text[..mark], cell);
        }

        return string.Concat(text.Where(character => character is not (' ' or '-' or '_'))).ToUpperInvariant() switch
        {
            "" => default(Scope),
            "SHEET" or "SHEETNAME" => SheetName,
            _ => null,
        };
    }
}
