namespace Koine.Workbooks;

/// <summary>A translated workbook, and what to know about it.</summary>
/// <param name="Content">The bytes of the workbook.</param>
/// <param name="Diagnostics">The texts that stayed as they were though the catalog translates them, and what to check by hand.</param>
/// <param name="TranslatedCount">How many different texts changed.</param>
/// <param name="Missing">The different texts that the catalog has no translation for.</param>
public sealed record WorkbookResult(
    ReadOnlyMemory<byte> Content,
    IReadOnlyList<Diagnostic> Diagnostics,
    int TranslatedCount,
    IReadOnlyList<string> Missing);
