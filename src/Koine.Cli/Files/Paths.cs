namespace Koine.Cli;

/// <summary>Compares and shortens file paths.</summary>
internal static class Paths
{
    /// <summary>The path that stands for standard input or output.</summary>
    public const string Standard = "-";

    public static StringComparer Comparer => OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>One spelling for all the ways to name a file, a symbolic link to it among them.</summary>
    public static string Identity(string path)
    {
        var file = new FileInfo(path);
        return (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
    }

    /// <summary>Tells whether an output has something in it to lose. Reading a pipe or a device to find out would wait for ever.</summary>
    public static bool HasContent(string path) =>
        path != Standard
        && Path.GetDirectoryName(Path.GetFullPath(path)) is not ("/dev" or "/dev/fd")
        && new FileInfo(Identity(path)) is { Exists: true, Length: > 0 };

    public static bool AreSame(string left, string right) => Comparer.Equals(Identity(left), Identity(right));

    /// <summary>The path from the current folder, or the full path if that is shorter.</summary>
    public static string Display(string fullPath)
    {
        var relative = Path.GetRelativePath(".", fullPath);
        return relative.Length < fullPath.Length ? relative : fullPath;
    }

    public static string FolderOf(string file) => Display(Path.GetDirectoryName(Path.GetFullPath(file))!);

    /// <summary>The deepest folder that holds all the files.</summary>
    public static string CommonFolder(IReadOnlyList<string> files)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(files[0]))!;
        foreach (var file in files)
        {
            while (Path.GetRelativePath(folder, file) is ['.', '.', '/' or '\\', ..] && Path.GetDirectoryName(folder) is { } parent)
            {
                folder = parent;
            }
        }

        return folder;
    }
}
