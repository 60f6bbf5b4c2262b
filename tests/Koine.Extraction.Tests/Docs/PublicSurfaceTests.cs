using System.Reflection;
using System.Text.RegularExpressions;
using Koine.Formats;

namespace Koine.Extraction.Tests.Docs;

/// <summary>What is public is a promise, so the manual must speak of it. This project sees the three packages for files.</summary>
public class PublicSurfaceTests
{
    [Fact]
    public void The_manual_names_every_public_type_and_every_option()
    {
        var manual = WordsIn(Directory.GetFiles(Repository.PathOf("docs"), "*.md"), @"(\w+)");
        var types = new[] { typeof(Catalog), typeof(CatalogFile), typeof(Extractor) }
            .SelectMany(type => type.Assembly.GetExportedTypes())
            .ToList();
        var options = types.Where(type => type.Name.EndsWith("Options", StringComparison.Ordinal) || type == typeof(Limits))
            .SelectMany(type => type.GetProperties(BindingFlags.Public | BindingFlags.Instance));

        var unnamed = types.Concat<MemberInfo>(options).Select(member => member.Name.Split('`')[0])
            .Where(name => !manual.Contains(name));

        Assert.Contains(typeof(CatalogMerger), types);
        Assert.True(!unnamed.Any(), $"Describe these in docs/, or make them internal: {string.Join(", ", unnamed)}");
    }

    private static HashSet<string> WordsIn(IEnumerable<string> files, string pattern) =>
        [.. files.SelectMany(file => Regex.Matches(File.ReadAllText(file), pattern)).Select(match => match.Groups[1].Value)];
}
