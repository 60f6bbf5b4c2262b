namespace Koine.Extraction;

/// <summary>Hands a file to the scanner for its kind. A parser's assembly is loaded only when its scanner first runs.</summary>
internal static class FileScanner
{
    public static FileScan Scan(SourceFile file, ScanSettings settings)
    {
        var text = SourceReader.Read(file, settings.Options, out var fault);
        var scan = new FileScan(file, text, settings) { IsGarbled = fault is not null };

        // MPEG video and Qt's translations are named .ts too, and a .txt may be anything.
        var isForeign = !file.IsNamed && file.Kind switch
        {
            SourceKind.TypeScript => text.Contains('\0') || text.StartsWith("<?xml", StringComparison.Ordinal),
            SourceKind.Template => !TemplateScanner.MayHaveTags(text),
            _ => false,
        };
        if (!isForeign)
        {
            scan.Warnings.AddRange(fault is null ? [] : new[] { fault });
            Dispatch(scan);
        }

        return scan;
    }

    private static void Dispatch(FileScan scan)
    {
        var whole = new Region(scan.Text, 0);
        switch (scan.File.Kind)
        {
            case SourceKind.CSharp:
                CSharpScanner.ScanFile(scan);
                break;
            case SourceKind.Razor:
                RazorScanner.Scan(scan);
                break;
            case SourceKind.Html or SourceKind.Aspx:
                var markup = TemplateScanner.Scan(scan, ServerCode.Scan(scan));
                HtmlScanner.Scan(scan, new Region(markup, 0));
                break;
            case SourceKind.Vue:
                HtmlScanner.Scan(scan, whole);
                break;
            case SourceKind.JavaScript or SourceKind.TypeScript or SourceKind.Tsx:
                ScriptScanner.Scan(scan, whole, scan.File.Kind);
                break;
            case SourceKind.Python:
                PythonScanner.Scan(scan);
                break;
            case SourceKind.Template when !IsNamedList(scan):
                TemplateScanner.Scan(scan, scan.Text);
                break;
            default:
                ListScanner.Scan(scan);
                break;
        }
    }

    private static bool IsNamedList(FileScan scan) =>
        scan.File.IsNamed
        && scan.File.Path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase)
        && SourceKinds.Mapped(scan.File.Path, scan.Settings.Options) is null
        && !TemplateScanner.MayHaveTags(scan.Text);
}
