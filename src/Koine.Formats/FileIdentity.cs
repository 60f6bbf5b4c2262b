namespace Koine.Formats;

/// <summary>Tells whether two paths name one file, through symbolic links to it or to any of its folders.</summary>
internal static class FileIdentity
{
    // Links that lead in a circle end here, and then fail when they are opened.
    private const int MaxLinks = 40;

    public static bool AreSame(string left, string right) => left.Length > 0 && right.Length > 0 && string.Equals(
        Resolve(Path.GetFullPath(left), MaxLinks),
        Resolve(Path.GetFullPath(right), MaxLinks),
        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private static string Resolve(string path, int linksLeft)
    {
        if (Path.GetDirectoryName(path) is not { } folder)
        {
            return path;
        }

        folder = Resolve(folder, linksLeft);
        var file = new FileInfo(Path.Combine(folder, Path.GetFileName(path)));
        return file.LinkTarget is { } target && linksLeft > 0 ? Resolve(Path.GetFullPath(target, folder), linksLeft - 1) : file.FullName;
    }
}
