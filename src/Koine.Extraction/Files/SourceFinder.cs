using System.IO.Enumeration;

namespace Koine.Extraction;

/// <summary>Turns paths into the source files to read, in an order that no file system changes.</summary>
/// <param name="options">What to leave out, and how to read what.</param>
/// <param name="baseFolder">The folder that excluded patterns start from.</param>
/// <param name="skipped">Files that are never source code, such as the catalogs themselves.</param>
internal sealed class SourceFinder(ExtractionOptions options, string baseFolder, IEnumerable<string> skipped)
{
    // A folder that cannot be listed is an error, since skipping it would drop its messages in silence.
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    private readonly List<IgnorePattern> _excluded = IgnorePattern.Parse(options.Exclude, baseFolder);
    private readonly HashSet<string> _seen = [.. skipped.Select(path => Path.GetFullPath(path))];
    private readonly List<SourceFile> _files = [];

    public List<SourceFile> Find(IEnumerable<string> paths)
    {
        foreach (var path in paths)
        {
            if (Directory.Exists(path))
            {
                var folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
                Walk(Path.TrimEndingDirectorySeparator(path), folder, InheritedPatterns(folder));
            }
            else
            {
                AddNamed(path);
            }
        }

        _files.Sort((left, right) => string.CompareOrdinal(left.FullPath.Replace('\\', '/'), right.FullPath.Replace('\\', '/')));
        return _files;
    }

    private static List<IgnorePattern> ReadPatterns(string file, string folder) =>
        File.Exists(file) ? IgnorePattern.Parse(File.ReadAllLines(file), folder) : [];

    // Packages and build output hold other people's code, or copies of the project's, whether or not git knows of them.
    private static bool IsForeign(string name, List<Entry> siblings) =>
        name is "node_modules" or "bower_components" or "site-packages" or "__pycache__" or ['.', ..]
        || (name is "bin" or "obj" && siblings.Exists(entry => entry.Name.EndsWith("proj", StringComparison.Ordinal)));

    private void AddNamed(string path)
    {
        if (!File.Exists(path))
        {
            throw new CatalogException(DiagnosticKind.FileAccess, "There is no such file or folder. Check the path.", path);
        }

        var isJson = path.EndsWith(".json", StringComparison.OrdinalIgnoreCase);
        var kind = SourceKinds.Mapped(path, options) ?? (isJson ? SourceKind.List : SourceKinds.Usual(path));
        if (kind == SourceKind.None)
        {
            var message =
                "The name does not tell what kind of source this is. Map its extension to a kind such as html, javascript or list.";
            throw new CatalogException(DiagnosticKind.Unsupported, message, path);
        }

        // A file that is named outranks the same file found in a folder.
        var file = new SourceFile(path, Path.GetFullPath(path), kind) { IsNamed = true };
        if (_seen.Add(file.FullPath) || _files.RemoveAll(other => other.FullPath == file.FullPath) > 0)
        {
            _files.Add(file);
        }
    }

    // Those of the folders above: up to the root of the repository, or outside one, up to the base folder.
    private List<IgnorePattern> InheritedPatterns(string folder)
    {
        var patterns = new List<IgnorePattern>();
        var upToBase = new List<IgnorePattern>();
        for (var current = folder; options.UsesGitIgnore && current is not null; current = Path.GetDirectoryName(current))
        {
            patterns.InsertRange(0, current == folder ? [] : ReadPatterns(Path.Join(current, ".gitignore"), current));
            if (Path.Exists(Path.Join(current, ".git")))
            {
                patterns.InsertRange(0, ReadPatterns(Path.Join(current, ".git", "info", "exclude"), current));
                return patterns;
            }

            upToBase = current == baseFolder ? [.. patterns] : upToBase;
        }

        return upToBase;
    }

    private void Walk(string path, string folder, List<IgnorePattern> ignored)
    {
        List<Entry> entries = [.. new FileSystemEnumerable<Entry>(folder, Entry.Of, Everything)];
        if (options.UsesGitIgnore && entries.Exists(entry => entry.Name == ".gitignore"))
        {
            ignored = [.. ignored, .. ReadPatterns(Path.Join(folder, ".gitignore"), folder)];
        }

        foreach (var (name, isFolder, isLink) in entries)
        {
            var kind = isFolder ? SourceKind.None : KindOf(name);

            // A link to a folder may lead in a circle, and git does not follow one either.
            if (isFolder ? isLink || IsForeign(name, entries) : kind == SourceKind.None)
            {
                continue;
            }

            var fullPath = Path.Join(folder, name);
            var shown = path == "." ? name : Path.Join(path, name);
            if (IgnorePattern.Ignores(ignored, fullPath, isFolder) || IgnorePattern.Ignores(_excluded, fullPath, isFolder))
            {
                continue;
            }

            if (isFolder)
            {
                Walk(shown, fullPath, ignored);
            }
            else if (_seen.Add(fullPath))
            {
                _files.Add(new SourceFile(shown, fullPath, kind));
            }
        }
    }

    private SourceKind KindOf(string name) =>
        SourceKinds.Mapped(name, options) ?? (SourceKinds.IsGenerated(name) ? SourceKind.None : SourceKinds.Usual(name));

    private sealed record Entry(string Name, bool IsFolder, bool IsLink)
    {
        public static Entry Of(ref FileSystemEntry entry) =>
            new(entry.FileName.ToString(), entry.IsDirectory, entry.IsDirectory && entry.Attributes.HasFlag(FileAttributes.ReparsePoint));
    }
}
