namespace Koine.Tests.Docs;

public class LanguageExamples
{
    [Fact]
    public void A_language()
    {
        var language = Language.Parse("pt_br");

        Assert.Equal("pt-BR", language.Tag);
        Assert.Equal("Portuguese (Brazil)", language.EnglishName);
        Assert.Equal(TextDirection.LeftToRight, language.Direction);
    }

    [Theory]
    [InlineData("PT-br", "pt-BR")]
    [InlineData("de_DE.UTF-8", "de-DE")]
    [InlineData("sr@latin", "sr-Latn")]
    [InlineData("de@formal", "de-x-formal")]
    [InlineData("iw", "he")]
    [InlineData("zh-CHT", "zh-Hant")]
    public void The_table_of_spellings(string written, string tag) => Assert.Equal(tag, Language.Parse(written).Tag);

    [Theory]
    [InlineData("de_DE", "de", "de")]
    [InlineData("tr", "tr-TR", "tr-TR")]
    [InlineData("zh-CN", "zh-Hans", "zh-Hans")]
    [InlineData("de-AT", null, "de")]
    [InlineData("es-MX", null, "es-419")]
    [InlineData("pt-PT", null, "pt-BR")]
    [InlineData("zh-TW", null, null)]
    public void The_table_of_matches(string asked, string? found, string? matched)
    {
        var languages = new LanguageSet("en", "de", "es", "es-419", "pt-BR", "tr-TR", "zh-Hans");

        Assert.Equal((found, matched), (languages.Find(asked)?.Tag, languages.Match(asked)?.Tag));
    }

    [Fact]
    public void A_set_with_an_alias_and_fallbacks()
    {
        var languages = new LanguageSet("en", "es", "ca", "fr", "fr-CA", "pt-BR", "pt-PT")
            .AddAlias("pt", "pt-PT")
            .SetFallbacks("ca", "es", "fr");

        Assert.Equal("pt-PT", languages.Get("pt").Tag);
        Assert.Equal("ca, es, fr, en", string.Join(", ", languages.GetFallbackChain("ca")));
        Assert.Equal("fr-CA, fr, en", string.Join(", ", languages.GetFallbackChain("fr-CA")));
    }

    [Fact]
    public void A_scope()
    {
        var languages = new LanguageSet("en", "de");

        using (new LanguageScope("de-AT"))
        {
            Assert.Equal("de", languages.Current.Tag);
            Assert.Equal("0,5", $"{0.5}");
        }
    }
}
