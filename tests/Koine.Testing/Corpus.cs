using Xunit;

namespace Koine.Testing;

/// <summary>Real files from other projects. They live outside the repository, so tests that need them skip without.</summary>
public static class Corpus
{
    public static string Root { get; } = Environment.GetEnvironmentVariable("KOINE_CORPUS") ?? Repository.PathOf("../shared/corpus");

    /// <summary>The full path of a corpus file or folder. Skips the test where there is no corpus.</summary>
    public static string PathOf(string relativePath)
    {
        Assert.SkipUnless(Directory.Exists(Root), "The corpus is absent. Set KOINE_CORPUS to its folder.");
        return Path.Combine(Root, relativePath);
    }

    /// <summary>Relative paths for a theory. Without a corpus there is one, so that the theory reports a skip.</summary>
    public static IEnumerable<string> Files(string folder, string pattern) =>
        Directory.Exists(Root)
            ? Directory.EnumerateFiles(Path.Combine(Root, folder), pattern, SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(Root, path))
                .Order(StringComparer.Ordinal)
            : [folder];
}
