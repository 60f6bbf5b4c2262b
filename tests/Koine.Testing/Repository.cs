namespace Koine.Testing;

/// <summary>Finds files in the checkout that the tests were built from.</summary>
public static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relativePath) => Path.GetFullPath(relativePath, Root);

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Koine.slnx")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside a Koine checkout.");
        }

        return folder.FullName;
    }
}
