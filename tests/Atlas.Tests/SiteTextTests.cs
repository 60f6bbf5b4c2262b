using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Atlas.Tests;

public partial class SiteTextTests
{
    private static readonly Dictionary<string, string> English = Read("SiteText.resx");

    [Fact]
    public void The_resources_hold_exactly_the_texts_that_the_pages_use()
    {
        var used = new[] { "Pages", "Views" }
            .SelectMany(folder => Directory.EnumerateFiles(Repository.PathOf($"samples/Atlas/{folder}"), "*", SearchOption.AllDirectories))
            .SelectMany(path => TextInCode().Matches(File.ReadAllText(path)))
            .Select(match => match.Groups[1].Value);

        Assert.Equal(used.Distinct().Order(), English.Keys.Order());
    }

    [Fact]
    public void Every_language_has_every_text_with_the_same_placeholders()
    {
        foreach (var tag in "de fr fr-CA es pt cs ru tr ar ja zh-Hans".Split(' '))
        {
            var own = Read($"SiteText.{tag}.resx");
            var texts = tag == "fr-CA" ? own.UnionBy(Read("SiteText.fr.resx"), text => text.Key) : own;

            Assert.Equal(Outline(English), Outline(texts));
        }
    }

    private static IEnumerable<string> Outline(IEnumerable<KeyValuePair<string, string>> texts) =>
        texts.Select(text => $"{text.Key} {string.Concat(Placeholder().Matches(text.Value))}").Order();

    private static Dictionary<string, string> Read(string file) =>
        XDocument.Load(Repository.PathOf($"samples/Atlas/Resources/{file}")).Descendants("data")
            .ToDictionary(data => data.Attribute("name").Value, data => data.Element("value").Value);

    [GeneratedRegex("""(?:Text\[|ErrorMessage = )"([^"]+)""")]
    private static partial Regex TextInCode();

    [GeneratedRegex(@"\{\d+\}")]
    private static partial Regex Placeholder();
}
