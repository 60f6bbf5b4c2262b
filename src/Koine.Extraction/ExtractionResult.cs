namespace Koine.Extraction;

/// <summary>What was found in source code.</summary>
public sealed class ExtractionResult
{
    internal ExtractionResult(FileScan[] scans, string baseFolder)
    {
        Scans = scans;
        BaseFolder = baseFolder;

        var messages = new List<FoundMessage>();
        var warnings = new List<Diagnostic>();
        foreach (var scan in scans)
        {
            messages.AddRange(scan.Messages);
            warnings.AddRange(scan.Warnings);
        }

        Messages = messages;
        Diagnostics = warnings;
    }

    /// <summary>Every use of a message, by path and then by position.</summary>
    public IReadOnlyList<FoundMessage> Messages { get; }

    /// <summary>The files that could not be read to their end, and the keys that are computed.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>How many files were read.</summary>
    public int FileCount => Scans.Length;

    internal FileScan[] Scans { get; }

    internal string BaseFolder { get; }

    /// <summary>Makes a template with each message once, in the order of first use.</summary>
    /// <param name="format">The format it is meant for. Null is gettext, where a default text becomes a note.</param>
    public Catalog ToTemplate(ICatalogFormat? format = null) =>
        new TemplateBuilder(BaseFolder, format ?? Formats.CatalogFormats.Pot).Build(Messages);
}
