using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Koine.Tests;

/// <summary>Holds the projects to the table in docs/architecture.md.</summary>
public class ArchitectureTests
{
    private static readonly List<(string Name, string[] Bases)> Table =
    [
        .. from line in File.ReadLines(Repository.PathOf("docs/architecture.md"))
           where line.StartsWith("| `Koine", StringComparison.Ordinal)
           let cells = line.Split('|')
           select (NamesIn(cells[1]).Single(), NamesIn(cells[3])),
    ];

    [Fact]
    public void Every_project_references_exactly_what_the_table_says()
    {
        var actual = Directory.GetDirectories(Repository.PathOf("src")).Select(Path.GetFileName)
            .Select(name => Describe(name, Includes(name, "ProjectReference").Select(Path.GetFileNameWithoutExtension)));

        Assert.Equal(Table.Select(row => Describe(row.Name, row.Bases)).Order(), actual.Order());

        static string Describe(string name, IEnumerable<string> bases) => $"{name}: {string.Join(", ", bases.Order())}";
    }

    [Fact]
    public void References_point_only_to_projects_that_come_earlier_in_the_table()
    {
        foreach (var (position, row) in Table.Index())
        {
            Assert.Empty(row.Bases.Except(Table.Take(position).Select(earlier => earlier.Name)));
        }
    }

    [Fact]
    public void A_library_user_gets_no_web_framework_and_no_database_provider_unasked()
    {
        Assert.Empty(Includes("Koine", "PackageReference"));
        Assert.Equal(["Koine.AspNetCore", "Koine.Admin", "Koine.Pages", "Koine.Server"], Having("FrameworkReference", "AspNetCore"));
        Assert.Equal(["Koine.Server"], Having("PackageReference", "Sqlite|Npgsql|SqlServer"));

        static IEnumerable<string> Having(string item, string pattern) =>
            Table.Select(row => row.Name).Where(name => Includes(name, item).Any(include => Regex.IsMatch(include, pattern)));
    }

    private static string[] NamesIn(string cell) => [.. Regex.Matches(cell, "`([^`]+)`").Select(match => match.Groups[1].Value)];

    private static IEnumerable<string> Includes(string project, string item) =>
        XDocument.Load(Repository.PathOf($"src/{project}/{project}.csproj")).Descendants(item)
            .Select(reference => reference.Attribute("Include").Value);
}
