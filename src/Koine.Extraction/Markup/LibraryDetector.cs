namespace Koine.Extraction;

/// <summary>Tells which library's <c>translate</c> a template uses. Any thread may ask.</summary>
internal sealed class LibraryDetector
{
    private readonly Dictionary<string, HtmlLibrary?> _byFolder = [];

    /// <summary>What the options or the nearest manifest say, or else the markup; null if nothing tells.</summary>
    public HtmlLibrary? Detect(FileScan scan, string html)
    {
        lock (_byFolder)
        {
            return scan.Settings.Options.HtmlLibrary ?? OfFolder(Path.GetDirectoryName(scan.File.FullPath)) ?? OfMarkup(html);
        }
    }

    private static HtmlLibrary? OfMarkup(string html)
    {
        bool Has(params ReadOnlySpan<string> signs)
        {
            foreach (var sign in signs)
            {
                if (html.Contains(sign, StringComparison.Ordinal))
                {
                    return true;
                }
            }

            return false;
        }

        return Has("translate-plural", "translate-context", "translate-comment", "translate-params-") ? HtmlLibrary.AngularGettext
            : Has("translate-value", "translate-attr", "translate-namespace", "translate-default") ? HtmlLibrary.AngularTranslate
            : Has("[translateParams]", "[translate]", "*ngIf", "*ngFor", "(click)=", "@if (", "@for (") ? HtmlLibrary.NgxTranslate
            : null;
    }

    private static HtmlLibrary? OfManifest(string path)
    {
        var manifest = File.Exists(path) ? File.ReadAllText(path) : "";
        (string Name, HtmlLibrary Library)[] packages =
        [
            ("\"angular-gettext\"", HtmlLibrary.AngularGettext),
            ("\"angular-translate\"", HtmlLibrary.AngularTranslate),
            ("\"@ngx-translate/core\"", HtmlLibrary.NgxTranslate),
        ];
        return Array.FindAll(packages, package => manifest.Contains(package.Name, StringComparison.Ordinal)) is [var only]
            ? only.Library
            : null;
    }

    private HtmlLibrary? OfFolder(string? folder)
    {
        if (folder is null)
        {
            return null;
        }

        if (!_byFolder.TryGetValue(folder, out var library))
        {
            library = OfManifest(Path.Join(folder, "package.json"))
                ?? OfManifest(Path.Join(folder, "bower.json"))
                ?? OfFolder(Path.GetDirectoryName(folder));
            _byFolder[folder] = library;
        }

        return library;
    }
}
