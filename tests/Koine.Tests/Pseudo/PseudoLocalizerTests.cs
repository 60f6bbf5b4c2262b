using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using static Koine.Tests.Entries;

namespace Koine.Tests.Pseudo;

public class PseudoLocalizerTests
{
    private static readonly PseudoLocalizer AccentsOnly = new() { Expansion = 0, Brackets = false };

    [Theory]
    [InlineData("a {0:N2} {{b}} {name}", "å {0:N2} {{b}} {name}")]
    [InlineData("a %(count)d %-5s %<PRIu64> a", "å %(count)d %-5s %<PRIu64> å")]
    [InlineData("50% a", "50% å")]
    [InlineData("a {{x, number}} $t(key) ${y} $HOME", "å {{x, number}} $t(key) ${y} $HOME")]
    [InlineData("<a href=\"{url}\" title='b > c'>a</a><br/><0>a</0>&nbsp;", "<a href=\"{url}\" title='b > c'>å</a><br/><0>å</0>&nbsp;")]
    [InlineData("a < a, a > a", "å < å, å > å")]
    [InlineData("[a](docs/page) https://example.org/a?b=c", "[å](docs/page) https://example.org/a?b=c")]
    [InlineData("{n, plural, one {a} other {# {who} a}}", "{n, plural, one {å} other {# {who} å}}")]
    [InlineData("{n, plural, other {a <x equiv-text=\"{{n}}\"/>}}", "{n, plural, other {å <x equiv-text=\"{{n}}\"/>}}")]
    [InlineData("a {n, select, male {a} female {a}}", "å {n, select, male {a} female {a}}")]
    [InlineData("%Y-%m-%d a", "%Y-%m-%d å")]
    public void Placeholders_and_markup_stay_whole(string text, string expected) => Assert.Equal(expected, AccentsOnly.Localize(text));

    [Theory]
    [InlineData("Save file", null, "[Šååṽéé ƒîîļéé]")]
    [InlineData("\n Save\n", null, "\n [Šååṽéé]\n")]
    [InlineData("{0}: {1}", null, "{0}: {1}")]
    [InlineData("保存", null, "[保存存]")]
    [InlineData("a | {n} a @:app.name", MessageSyntax.VueI18n, "[åå] | {n} åå @:app.name")]
    public void Text_grows_inside_brackets(string text, MessageSyntax? syntax, string expected) =>
        Assert.Equal(expected, new PseudoLocalizer().Localize(text, syntax));

    [Fact]
    public void Right_to_left_overrides_each_word_and_no_placeholder() =>
        Assert.Equal("\u200F\u202EHi\u202C\u200F {name}", (AccentsOnly with { RightToLeft = true, Accents = false }).Localize("Hi {name}"));

    [Fact]
    public void A_catalog_gets_every_plural_form_of_its_language()
    {
        var catalog = (AccentsOnly with { RightToLeft = true }).Localize(CatalogOf(null, Plural("day", "days")));

        Assert.Equal("ar-XB", catalog.Language.Tag);
        Assert.Equal(6, catalog.Entries[0].Plurals.Texts.Count(text => text.Contains("ðåý", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("icu-overseerr")]
    [InlineData("i18next-ntfy")]
    [InlineData("ngx-translate-super-productivity")]
    [InlineData("vue-i18n-uptime-kuma")]
    public void Real_messages_keep_their_placeholders_tags_and_forms(string project)
    {
        static IEnumerable<string> Texts(JsonNode node) =>
            node is JsonObject group ? group.SelectMany(pair => Texts(pair.Value)) : [$"{node}"];

        var texts = Texts(JsonNode.Parse(File.ReadAllText(Corpus.PathOf($"json/{project}/en.json")))).ToList();
        var syntax = Message.DetectSyntax(texts);
        string Shape(string text) => string.Join(
            ' ',
            Message.Parse(text, syntax).Placeholders.Select(item => $"{item.Name}/{item.Format}/{string.Join(',', item.Selectors)}")
                .Concat(Regex.Matches(text, "</?[a-zA-Z]+( [^>]*)?>").Select(match => match.Value))
                .Append($"{Message.Parse(text, syntax).Variants.Count}"));

        foreach (var localizer in new[] { new PseudoLocalizer(), new PseudoLocalizer { RightToLeft = true } })
        {
            Assert.All(texts, text => Assert.Equal(Shape(text), Shape(localizer.Localize(text, syntax))));
            var longer = texts.Count(text => localizer.Localize(text, syntax).Length > text.Length);
            Assert.True(longer > 0.98 * texts.Count(text => text != ""));
        }
    }
}
