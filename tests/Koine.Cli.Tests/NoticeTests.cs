using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Koine.Cli.Tests;

public class NoticeTests
{
    [Fact]
    public void Each_library_in_the_tool_is_credited_under_the_licence_that_its_package_states()
    {
        var notices = File.ReadAllText(Repository.PathOf("src/Koine.Cli/THIRD-PARTY-NOTICES.txt"));
        var credits = Regex.Matches(notices, @"^(\S+) +(\S+) +Copyright \(c\)", RegexOptions.Multiline)
            .ToDictionary(line => line.Groups[1].Value, line => line.Groups[2].Value);
        var libraries = FindLibraries().ToList();

        foreach (var (name, licence) in libraries)
        {
            var credit = credits.SingleOrDefault(credit => Covers(credit.Key, name));
            Assert.Equal((name, licence), (name, credit.Value));
            Assert.Contains($"== {licence} ==", notices);
        }

        Assert.NotEmpty(credits);
        Assert.All(credits.Keys, family => Assert.Contains(libraries, library => Covers(family, library.Name)));
    }

    private static bool Covers(string family, string package) => $"{package}.".StartsWith($"{family}.", StringComparison.Ordinal);

    private static IEnumerable<(string Name, string Licence)> FindLibraries()
    {
        var assets = JsonNode.Parse(File.ReadAllText(Repository.PathOf("src/Koine.Cli/obj/project.assets.json")));
        var caches = assets["packageFolders"].AsObject().Select(folder => folder.Key).ToList();
        foreach (var (package, parts) in assets["targets"]["net10.0"].AsObject())
        {
            if ((string)parts["type"] == "package" && parts["runtime"] is not null)
            {
                var folder = caches.Select(cache => Path.Combine(cache, package.ToLowerInvariant())).First(Directory.Exists);
                var description = XDocument.Load(Directory.GetFiles(folder, "*.nuspec").Single());
                yield return (package.Split('/')[0], description.Descendants().Single(field => field.Name.LocalName == "license").Value);
            }
        }
    }
}
