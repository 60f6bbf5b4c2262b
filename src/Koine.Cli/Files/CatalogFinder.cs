using Koine.Formats;

namespace Koine.Cli;

/// <summary>Turns arguments into files. An argument is a file, a folder, a pattern, or the name of a set in koine.json.</summary>
internal static class CatalogFinder
{
    public const string ArgumentHelp =
        "Files, folders, patterns like locales/{language}.json, or names from koine.json. By default, all in it.";

    /// <summary>The files of all the arguments, each once. Without arguments, those of koine.json.</summary>
    public static List<CatalogPath> FindAll(CommandContext context, string[] arguments)
    {
        if (arguments.Length == 0 && context.Configuration.Catalogs.Count == 0)
        {
            throw new UsageException("Name the catalogs to work on, or run 'koine init' to save them in koine.json.");
        }

        var found = arguments.Length == 0
            ? context.Configuration.Catalogs.SelectMany(set => FindInSet(context, set))
            : arguments.SelectMany((argument, position) => Find(context, argument).Select(file => file with { Argument = position }));
        return [.. found.DistinctBy(file => Path.GetFullPath(file.Path), Paths.Comparer)];
    }

    public static List<CatalogPath> Find(CommandContext context, string argument)
    {
        if (argument.Length == 0)
        {
            throw new UsageException("An argument is empty. Name a file or a folder.");
        }

        if (argument == Paths.Standard || File.Exists(argument))
        {
            return [new CatalogPath(argument) { IsNamed = true }];
        }

        if (LanguagePattern.IsPattern(argument))
        {
            var matches = new LanguagePattern(argument).FindFiles();
            return OrFail(argument, matches.ConvertAll(match => new CatalogPath(match.Path) { Match = match }));
        }

        // The shells of Windows leave wildcards to the program.
        if (Path.GetFileName(argument).Contains('*'))
        {
            return OrFail(argument, ExpandWildcard(Path.GetDirectoryName(argument), Path.GetFileName(argument)));
        }

        // A set is often named after its folder, and knows more about the files in it.
        if (Path.GetFileName(argument) == argument && context.Configuration.Catalogs.Find(set => set.Name == argument) is { } named)
        {
            return FindInSet(context, named);
        }

        return Directory.Exists(argument)
            ? OrFail(argument, [.. Scan(argument).Where(IsTranslation).Select(path => new CatalogPath(path) { Folder = argument })])
            : [new CatalogPath(argument) { IsNamed = true }];
    }

    /// <summary>The files under a folder that are in a format people edit, outside hidden folders, packages and build output.</summary>
    public static List<string> Scan(string folder, bool withScripts = false)
    {
        var files = new List<string>();
        var options = new EnumerationOptions { AttributesToSkip = FileAttributes.Hidden };
        var entries = new DirectoryInfo(folder).GetFileSystemInfos("*", options);
        foreach (var entry in entries.OrderBy(entry => entry.Name, StringComparer.Ordinal))
        {
            var path = folder == "." ? entry.Name : Path.Join(folder, entry.Name);
            if (entry is DirectoryInfo)
            {
                files.AddRange(entry.LinkTarget is not null || IsForeign(entry.Name) ? [] : Scan(path, withScripts));
            }
            else if (ScriptCatalogs.IsScript(path) ? withScripts : IsEditedFormat(path))
            {
                files.Add(path);
            }
        }

        return files;
    }

    private static bool IsEditedFormat(string path) =>
        CatalogFormats.FromFileName(path) is not null && !IsCompiled(path) && !IsWorkbook(path);

    private static bool IsCompiled(string path) => Path.GetExtension(path).ToLowerInvariant() is ".mo" or ".gmo" or ".js" or ".mjs";

    // A workbook in a language's folder is far more often a translated document than a catalog, so it must be named.
    private static bool IsWorkbook(string path) => path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);

    /// <summary>Tells a catalog from other JSON, YAML and tables: its format is for nothing else, or its path names a language.</summary>
    public static bool IsTranslation(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".pot" => false,
        ".po" or ".xlf" or ".xliff" => true,
        _ => CatalogFile.LanguageOf(Path.GetFullPath(path)) is not null,
    };

    private static List<CatalogPath> ExpandWildcard(string? folder, string wildcard)
    {
        var files = Directory.Exists(Path.Join(folder, ".")) ? Directory.GetFiles(Path.Join(folder, "."), wildcard) : [];
        Array.Sort(files, StringComparer.Ordinal);
        return [.. files.Select(file => new CatalogPath(Path.Join(folder, Path.GetFileName(file))) { IsNamed = true })];
    }

    private static bool IsForeign(string name) =>
        name is "node_modules" or "bower_components" or "vendor" or "site-packages" or "venv" or "bin" or "obj" or "dist" or "artifacts";

    private static List<CatalogPath> FindInSet(CommandContext context, CatalogSet set)
    {
        var path = context.Configuration.Resolve(set.Path);
        if (!LanguagePattern.IsPattern(path))
        {
            return [new CatalogPath(path) { Set = set }];
        }

        var files = new LanguagePattern(path).FindFiles().ConvertAll(match => new CatalogPath(match.Path) { Set = set, Match = match });
        if (files.Count == 0 && set.Template is null)
        {
            context.Terminal.Warn(context.Configuration.FilePath, $"No file matches {set.Path}. Correct the path, or remove that item.");
        }

        return files;
    }

    private static List<CatalogPath> OrFail(string argument, List<CatalogPath> files) =>
        files.Count > 0
            ? files
            : throw new CatalogException(DiagnosticKind.FileAccess, $"No catalog was found here. {RemedyFor(argument)}", argument);

    private static string RemedyFor(string argument)
    {
        var beside = Directory.Exists(argument) ? Directory.GetFiles(argument) : [];
        if (Array.Find(beside, path => Path.GetExtension(path) == ".pot") is { } template)
        {
            return $"There is only a template. Start a language with 'koine init --language TAG --template {template}'.";
        }

        return Array.Exists(beside, IsWorkbook)
            ? "To translate workbooks, make their template with 'koine workbook extract'. A table of texts must be named itself."
            : "Check the path. A JSON, YAML or CSV file whose path names no language must be named itself.";
    }
}
