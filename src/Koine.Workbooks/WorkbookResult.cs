namespace Koine.Workbooks;

/// <summary>A translated workbook, and what to know about it.</summary>
public sealed class WorkbookResult
{
    internal WorkbookResult(
        ReadOnlyMemory<byte> content,
        IReadOnlyList<Diagnostic> diagnostics,
        int translatedCount,
        IReadOnlyList<string> missing)
    {
        Content = content;
        Diagnostics = diagnostics;
        TranslatedCount = translatedCount;
        Missing = missing;
    }

    /// <summary>The bytes of the workbook.</summary>
    public ReadOnlyMemory<byte> Content { get; }

    /// <summary>The texts that stayed as they were though the catalog translates them, and what to check by hand.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>How many different texts changed.</summary>
    public int TranslatedCount { get; }

    /// <summary>The different texts that the catalog has no translation for.</summary>
    public IReadOnlyList<string> Missing { get; }
}
