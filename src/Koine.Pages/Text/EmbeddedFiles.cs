namespace Koine.Pages.Text;

internal static class EmbeddedFiles
{
    public static SortedDictionary<string, byte[]> Read(string folder)
    {
        var assembly = typeof(EmbeddedFiles).Assembly;
        var files = new SortedDictionary<string, byte[]>(StringComparer.Ordinal);
        foreach (var name in assembly.GetManifestResourceNames().Where(name => name.StartsWith(folder, StringComparison.Ordinal)))
        {
            using var stream = assembly.GetManifestResourceStream(name)!;
            var content = new byte[stream.Length];
            stream.ReadExactly(content);
            files[name[folder.Length..]] = content;
        }

        return files;
    }
}
