using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using CsCheck;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Localization;

namespace Koine.AspNetCore.Tests.Localization;

public sealed class HtmlTests : IDisposable
{
    private const string Source = """Read the <a href="{0}">terms</a>.""";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("""Lies <a href="{0}">sie</a><br/><em>bitte</em>""", """Lies <a href="/t?a&amp;b">sie</a><br/><em>bitte</em>""")]
    [InlineData("<script>alert(1)</script>", "&lt;script&gt;alert(1)&lt;/script&gt;")]
    [InlineData("""<a href="//evil.example">x</a>""", "&lt;a href=&quot;//evil.example&quot;&gt;x</a>")]
    [InlineData("<b onclick=x>1 < 2", "&lt;b onclick=x&gt;1 &lt; 2")]
    [InlineData("\" onfocus='x", "&quot; onfocus=&#x27;x")]
    [InlineData("a&nbsp;b", "a&nbsp;b")]
    public async Task A_translation_keeps_the_sources_tags_and_simple_formatting_and_the_rest_is_text(string translation, string expected)
    {
        await using var app = await StartAsync(new() { [Source] = translation });

        Assert.Equal(expected, Render(() => app.Html[Source, "/t?a&b"]));
    }

    [Fact]
    public async Task No_translation_can_open_a_tag_or_end_an_attribute()
    {
        var piece = Gen.OneOf(
            "<", ">", "\"", "'", "{", "}", "{{", "}}", "{0}", "{0:", "b", "script", "/", " ", "<b>",
            "''", "{0, select, other {", "\n", "<!--");
        var translations = Seeded.Samples(piece.Array[1, 9], 2000)
            .Select((pieces, index) => (Key: $"key{index}", Text: string.Concat(pieces)))
            .ToDictionary(pair => pair.Key, pair => pair.Text);
        await using var app = await StartAsync(translations);

        foreach (var key in translations.Keys)
        {
            var html = Render(() => app.Html[key, 5]) + Render(() => app.Html[key]) + Render(() => app.Html.Plural(2, key));
            Assert.DoesNotMatch("[<\"']", Regex.Replace(html, "</?b ?/?>", ""));
        }
    }

    [Fact]
    public async Task Arguments_are_encoded_unless_they_are_HTML()
    {
        await using var app = await StartAsync(new() { ["pair"] = "{0} und {1}", ["named"] = "Hallo {{name}}" });

        Assert.Equal("""&lt;i&gt; und <img alt="x">""", Render(() => app.Html["pair", "<i>", new HtmlString("""<img alt="x">""")]));
        Assert.Equal("Hallo &lt;i&gt;", Render(() => app.Html.Format("named", ("name", "<i>"))));
    }

    [Fact]
    public async Task The_value_keeps_its_apostrophes_for_code_that_encodes_it_itself()
    {
        await using var app = await StartAsync(new() { ["how"] = "Wie geht's, {0}?" });

        Assert.Equal("Wie geht's, {0}?", LocalizedApp.In("de", () => app.Html["how"].Value));
        Assert.DoesNotContain(app.Log, line => line.StartsWith("Error", StringComparison.Ordinal));
    }

    internal static string Render(Func<IHtmlContent> localize, string language = "de")
    {
        using var writer = new StringWriter();
        LocalizedApp.In(language, localize).WriteTo(writer, HtmlEncoder.Default);
        return writer.ToString();
    }

    private Task<LocalizedApp> StartAsync(Dictionary<string, string> german)
    {
        _folder.Write("de.json", JsonSerializer.Serialize(german));
        return LocalizedApp.StartAsync(options => options.FromFiles(_folder.Root, reloadOnChange: false));
    }
}
