using System.Globalization;
using CsCheck;

namespace Koine.Tests.Languages;

public class LanguageTests
{
    [Theory]
    [InlineData("pt_BR", "pt-BR")]
    [InlineData("pt-br", "pt-BR")]
    [InlineData(" DE ", "de")]
    [InlineData("de_DE.UTF-8", "de-DE")]
    [InlineData("de_DE.ISO-8859-15@euro", "de-DE")]
    [InlineData("ja_JP.eucJP", "ja-JP")]
    [InlineData("sr@latin", "sr-Latn")]
    [InlineData("sr_RS.UTF-8@latin", "sr-Latn-RS")]
    [InlineData("ca_ES@valencia", "ca-ES-valencia")]
    [InlineData("en@quot", "en-x-quot")]
    [InlineData("zh_CN", "zh-CN")]
    [InlineData("zh_hans", "zh-Hans")]
    [InlineData("zh-CHT", "zh-Hant")]
    [InlineData("iw", "he")]
    [InlineData("in_ID", "id-ID")]
    [InlineData("es_419", "es-419")]
    [InlineData("de-CH-1996", "de-CH-1996")]
    [InlineData("DE-X-Formal", "de-x-formal")]
    public void Every_spelling_has_one_canonical_form(string spelling, string canonical)
    {
        Assert.Equal(canonical, Language.Parse(spelling).Tag);
        Assert.Equal(Language.Parse(canonical), Language.Parse(spelling));
    }

    [Theory]
    [InlineData("")]
    [InlineData("*")]
    [InlineData("German")]
    [InlineData("de-")]
    [InlineData("de-x")]
    [InlineData("de.json")]
    [InlineData("de'; DROP TABLE")]
    [InlineData("d\u00e9")]
    [InlineData("\u212Ao")]
    public void Text_that_is_no_tag_is_refused_with_an_example(string text)
    {
        Assert.False(Language.TryParse(text, out _));
        Assert.Contains("'pt-BR'", Assert.Throws<FormatException>(() => Language.Parse(text)).Message);
    }

    [Theory]
    [InlineData("es-MX", "es-419 es")]
    [InlineData("en-AT", "en-150 en-001 en")]
    [InlineData("pt-AO", "pt-PT pt")]
    [InlineData("zh-TW", "zh-Hant")]
    [InlineData("zh-MO", "zh-Hant-HK zh-Hant")]
    [InlineData("zh-Hans-CN", "zh-Hans zh")]
    [InlineData("sr-Latn-RS", "sr-Latn")]
    [InlineData("nb-NO", "nb no")]
    [InlineData("de-CH-x-formal", "de-CH de")]
    [InlineData("yue", "")]
    [InlineData("de", "")]
    public void Parents_follow_CLDR(string tag, string parents) => Assert.Equal(parents, string.Join(' ', Language.Parse(tag).Parents));

    [Theory]
    [InlineData("ar", TextDirection.RightToLeft)]
    [InlineData("iw", TextDirection.RightToLeft)]
    [InlineData("dv", TextDirection.RightToLeft)]
    [InlineData("pa-PK", TextDirection.RightToLeft)]
    [InlineData("pa", TextDirection.LeftToRight)]
    [InlineData("ar-Latn", TextDirection.LeftToRight)]
    [InlineData("qqq", TextDirection.LeftToRight)]
    public void Direction_follows_the_script(string tag, TextDirection direction) => Assert.Equal(direction, Language.Parse(tag).Direction);

    [Fact]
    public void A_language_has_a_native_and_an_English_name()
    {
        Assert.Equal("Deutsch", Language.Parse("de").NativeName);
        Assert.Equal("French (Canada)", Language.Parse("fr_CA").EnglishName);
    }

    [Fact]
    public async Task A_scope_forces_a_language_across_awaits_and_then_restores_it()
    {
        var before = CultureInfo.CurrentUICulture;
        using (new LanguageScope("de_DE"))
        {
            using (new LanguageScope("de-x-formal"))
            {
                await Task.Yield();
                Assert.Equal("de-x-formal", Language.Current.Tag);
            }

            Assert.Equal("de-DE", Language.Current.Tag);
            Assert.Equal("1,5", 1.5.ToString(CultureInfo.CurrentCulture));
        }

        Assert.Same(before, CultureInfo.CurrentUICulture);
    }

    [Fact]
    public void Whatever_parses_gives_a_safe_tag_that_parses_to_itself()
    {
        var piece = Gen.OneOf("de", "zh", "SH", "Hant", "419", "tw", "x", "u", "1996", "latin", "quot", "UTF-8", "'", "", "é");
        var text = Gen.Select(piece, Gen.OneOf("-", "-", "_", ".", "@"), (part, separator) => separator + part)
            .Array[0, 4]
            .Select(piece, (rest, first) => first + string.Concat(rest));
        var parsed = 0;
        foreach (var spelling in Seeded.Samples(text, 5000))
        {
            if (Language.TryParse(spelling, out var language))
            {
                parsed++;
                Assert.Matches("^[A-Za-z0-9-]+$", language.Tag);
                Assert.Equal(language.Tag, Language.Parse(language.Tag).Tag);
                Assert.DoesNotContain(language, language.Parents);
            }
        }

        Assert.InRange(parsed, 100, 4900);
    }
}
