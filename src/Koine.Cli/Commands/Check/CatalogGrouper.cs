using Koine.Formats;

namespace Koine.Cli.Commands;

/// <summary>Finds the catalogs to check, and which source each belongs to.</summary>
/// <param name="context">The command.</param>
/// <param name="loader">Knows the options and koine.json.</param>
/// <param name="givenSource">The file that --source names.</param>
internal sealed class CatalogGrouper(CommandContext context, CatalogLoader loader, string? givenSource)
{
    private readonly Dictionary<string, CatalogGroup> _groups = [];
    private readonly Dictionary<string, string?> _sourcesByPattern = [];

    public List<CatalogGroup> Group(string[] arguments)
    {
        var found = arguments.Length == 0 ? loader.Find([]) : [.. arguments.SelectMany(Find)];
        var files = found.Select(file => file with { Path = Normalize(file.Path) }).DistinctBy(file => file.Path).ToList();
        var templates = files.FindAll(file => Path.GetExtension(file.Path) == ".pot").ConvertAll(file => file.Path);
        var places = files.ConvertAll(file => (File: file, Pattern: LanguagePattern.Of(Path.GetFullPath(file.Path))));
        foreach (var (file, pattern) in places)
        {
            var source = FindSource(file, pattern, templates);
            if (source is not null || pattern is not null)
            {
                Add(file, source, pattern);
            }
        }

        // A file whose path names no language is the source of the others, or stands alone.
        foreach (var file in files.Where(file => !_groups.Values.Any(group => group.Checked.Contains(file))).ToList())
        {
            Add(file, file.Path, pattern: null);
        }

        // Whoever names a folder, a pattern or a set means its source too.
        foreach (var group in _groups.Values)
        {
            var isWholeSet = loader.Options.Language is null && group.Checked.Exists(file => !file.IsNamed);
            if (isWholeSet && group.Source is { } source && !group.Checked.Exists(file => file.Path == source.Path))
            {
                group.Checked.Add(source);
            }
        }

        return [.. _groups.Values];
    }

    private static string Normalize(string path) => path == Paths.Standard ? path : Paths.Display(Path.GetFullPath(path));

    private static bool IsTable(string path)
    {
        try
        {
            return Path.GetExtension(path) is ".csv" or ".tsv" && CatalogFile.ReadAll(path).Count > 1;
        }
        catch (CatalogException)
        {
            return false;
        }
    }

    // Besides translations, a folder gives its templates, its tables, and scripts that are named after languages.
    private List<CatalogPath> Find(string argument)
    {
        if (!Directory.Exists(argument) || context.Configuration.Catalogs.Exists(set => set.Name == argument))
        {
            return loader.Find([argument]);
        }

        var all = CatalogFinder.Scan(argument, withScripts: true);
        var paths = all.FindAll(path => !ScriptCatalogs.IsScript(path)
            && (CatalogFinder.IsTranslation(path) || Path.GetExtension(path) is ".pot" or ".resx" || IsTable(path)));

        // One id.ts or is.js is a coincidence. With a file for the source language and one for another, it is a catalog.
        var scripts = all.Where(path => ScriptCatalogs.IsScript(path) && CatalogFinder.IsTranslation(path))
            .GroupBy(path => LanguagePattern.Of(Path.GetFullPath(path)))
            .Where(set => set.Key is not null && (paths.Count == 0 || set.Count() > 1) && loader.FindSourceBeside(set.First()) is not null);
        paths.AddRange([.. scripts.SelectMany(set => set)]);
        paths.RemoveAll(
            path =>
                loader.Options.Language is { } wanted
                    && CatalogFile.LanguageOf(Path.GetFullPath(path)) is { } own
                    && own.Maximized != wanted.Maximized);
        return paths.Count > 0 ? paths.ConvertAll(path => new CatalogPath(path) { Folder = argument }) : loader.Find([argument]);
    }

    private string? FindSource(CatalogPath file, LanguagePattern? pattern, List<string> templates)
    {
        if (givenSource is not null || pattern is null)
        {
            return givenSource ?? (file.Set is null ? FindPot(file.Path, templates) : loader.FindTemplate(file));
        }

        if (!_sourcesByPattern.TryGetValue(pattern.Text, out var source))
        {
            source = loader.FindTemplate(file) ?? FindPot(file.Path, templates) ?? loader.FindSourceBeside(file.Path);
            _sourcesByPattern[pattern.Text] = source;
        }

        return source;
    }

    // The template of locale/de/LC_MESSAGES/app.po is the nearest app.pot, and that of po/de.po the only one beside it.
    private static string? FindPot(string path, List<string> templates)
    {
        if (Path.GetExtension(path) != ".po")
        {
            return null;
        }

        var folder = Paths.FolderOf(path);
        var beside = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.pot") : [];
        var namesake = templates.Concat(beside)
            .Where(template => Path.GetFileName(template) == Path.GetFileName(path) + "t")
            .Where(
                template =>
                    !Path.GetRelativePath(Path.Join(Paths.FolderOf(template), ".."), path).StartsWith("..", StringComparison.Ordinal))
            .MaxBy(template => Path.GetFullPath(template).AsSpan().CommonPrefixLength(Path.GetFullPath(path)));
        return namesake ?? (beside is [var only] && CatalogFile.LanguageOf(Path.GetFileName(path)) is not null ? only : null);
    }

    private void Add(CatalogPath file, string? source, LanguagePattern? pattern)
    {
        var sourcePath = source is null ? null : Normalize(source);
        var isSameKind = Path.GetExtension(sourcePath) == Path.GetExtension(file.Path);
        var sourceFile = sourcePath == file.Path ? file
            : sourcePath is null ? null
            : new CatalogPath(sourcePath) { Set = isSameKind ? file.Set : null };
        _groups.TryAdd(sourcePath ?? pattern!.Text, new CatalogGroup { Source = sourceFile });

        var group = _groups[sourcePath ?? pattern!.Text];
        group.Checked.Add(file);
        if (pattern is not null && (group.Siblings.Count == 0 || file.IsNamed || loader.Options.Language is not null))
        {
            var parents = CatalogFile.LanguageOf(Path.GetFullPath(file.Path))?.Parents ?? [];
            var siblings = pattern.FindFiles();
            group.Siblings.AddRange(siblings.Select(sibling => sibling.Path));
            group.Parents.AddRange(
                siblings.Where(sibling => parents.Contains(sibling.Language))
                    .Select(parent => new CatalogPath(Normalize(parent.Path)) { Match = parent, Set = file.Set }));
        }
    }
}
