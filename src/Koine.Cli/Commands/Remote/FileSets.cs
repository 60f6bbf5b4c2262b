namespace Koine.Cli.Commands;

/// <summary>Tells which files are one catalog in its several languages.</summary>
internal static class FileSets
{
    public static bool IsResx(string path) => path.EndsWith(".resx", StringComparison.OrdinalIgnoreCase);

    /// <summary>The RESX files under a folder, with the neutral ones, which a search for translations passes over.</summary>
    public static IEnumerable<string> ResxFilesIn(string folder) =>
        Directory.Exists(folder) ? CatalogFinder.Scan(folder).Where(IsResx) : [];

    /// <summary>A file's path with <c>{language}</c> in it; the path itself if it names no language.</summary>
    public static string PatternOf(string path)
    {
        var pattern = LanguagePattern.Of(path)?.Text;

        // A RESX file names its language last or not at all, whatever its folders are called.
        return IsResx(path) && pattern?.EndsWith($".{LanguagePattern.Slot}.resx", StringComparison.OrdinalIgnoreCase) != true
            ? Path.ChangeExtension(path, LanguagePattern.Slot + ".resx")
            : pattern ?? path;
    }
}
