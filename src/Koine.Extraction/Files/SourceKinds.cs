namespace Koine.Extraction;

/// <summary>Tells how to read a file by its name.</summary>
internal static class SourceKinds
{
    /// <summary>The kind that the options give the longest matching end of the name; null if they give none.</summary>
    public static SourceKind? Mapped(string name, ExtractionOptions options)
    {
        SourceKind? found = null;
        var longest = 0;
        foreach (var (extension, kind) in options.Extensions)
        {
            var ending = "." + extension.TrimStart('*', '.');
            if (ending.Length > longest && name.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
            {
                found = kind;
                longest = ending.Length;
            }
        }

        return found;
    }

    public static SourceKind Usual(string name) => Path.GetExtension(name).ToLowerInvariant() switch
    {
        ".cs" => SourceKind.CSharp,
        ".cshtml" or ".razor" => SourceKind.Razor,
        ".html" or ".htm" or ".xhtml" or ".php" or ".phtml" or ".ejs" or ".erb" or ".jsp" => SourceKind.Html,
        ".aspx" or ".ascx" or ".master" => SourceKind.Aspx,
        ".js" or ".mjs" or ".cjs" or ".jsx" => SourceKind.JavaScript,
        ".ts" or ".mts" or ".cts" => SourceKind.TypeScript,
        ".tsx" => SourceKind.Tsx,
        ".vue" => SourceKind.Vue,
        ".py" => SourceKind.Python,
        ".jinja" or ".jinja2" or ".j2" or ".njk" when name.Contains(".htm", StringComparison.OrdinalIgnoreCase) => SourceKind.Html,
        ".jinja" or ".jinja2" or ".j2" or ".njk" or ".txt" => SourceKind.Template,
        ".list" => SourceKind.List,
        _ => SourceKind.None,
    };

    /// <summary>Whether a tool wrote the file from other sources.</summary>
    public static bool IsGenerated(string name) =>
        name.EndsWith(".min.js", StringComparison.Ordinal)
        || name.EndsWith(".d.ts", StringComparison.Ordinal)
        || name.EndsWith(".g.cs", StringComparison.Ordinal)
        || name.EndsWith(".Designer.cs", StringComparison.OrdinalIgnoreCase);
}
