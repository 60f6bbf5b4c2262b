namespace Koine.Tests.Languages;

public class LanguageSetTests
{
    [Theory]
    [InlineData("en zh-Hans", "zh-CN", "zh-Hans")]
    [InlineData("en zh-Hans", "zh_SG", "zh-Hans")]
    [InlineData("en zh-Hans", "zh", "zh-Hans")]
    [InlineData("en zh-Hans", "zh-TW", null)]
    [InlineData("en zh", "zh-HK", null)]
    [InlineData("en zh-CN zh-TW", "zh-HK", "zh-TW")]
    [InlineData("en zh-CN zh-TW", "zh-Hant", "zh-TW")]
    [InlineData("en es es-419", "es-MX", "es-419")]
    [InlineData("en es", "es-MX", "es")]
    [InlineData("en es-ES es-AR", "es-MX", "es-AR")]
    [InlineData("en sr", "sr@latin", null)]
    [InlineData("en tr-TR", "tr", "tr-TR")]
    [InlineData("en fr-CA", "fr", "fr-CA")]
    [InlineData("en de-CH de-DE", "de-AT", "de-DE")]
    [InlineData("en nb", "no", "nb")]
    [InlineData("en he", "iw_IL", "he")]
    [InlineData("en de", "it", null)]
    [InlineData("en de", "not a tag", null)]
    public void Match_finds_the_closest_language_in_the_same_script(string configured, string requested, string? expected) =>
        Assert.Equal(expected, new LanguageSet(configured.Split(' ')).Match(requested)?.Tag);

    [Theory]
    [InlineData("de_DE.UTF-8", "de")]
    [InlineData("tr", "tr-TR")]
    [InlineData("zh_CN", "zh-Hans")]
    [InlineData("de-AT", null)]
    public void Find_accepts_other_names_but_not_other_varieties(string requested, string? expected) =>
        Assert.Equal(expected, new LanguageSet("en", "de", "tr-TR", "zh-Hans").Find(requested)?.Tag);

    [Fact]
    public void An_alias_overrides_the_likely_region()
    {
        var languages = new LanguageSet("en", "pt-BR", "pt-PT");
        Assert.Equal("pt-BR", languages.Match("pt").Tag);

        languages.AddAlias("pt", "pt-PT");

        Assert.Equal("pt-PT", languages.Match("pt").Tag);
        Assert.Equal("pt-PT", languages.Get("PT").Tag);
    }

    [Theory]
    [InlineData("de-CH", "de-CH fr-CA de fr en")]
    [InlineData("fr-CA", "fr-CA fr en")]
    [InlineData("fr", "fr en")]
    [InlineData("es-MX", "es-419 es en")]
    [InlineData("zh-Hant", "zh-Hant en")]
    [InlineData("it", "en")]
    public void A_chain_is_the_language_its_fallbacks_its_parents_and_the_default(string language, string chain)
    {
        var languages = new LanguageSet("en", "de", "de-CH", "fr", "fr-CA", "es", "es-419", "zh", "zh-Hant").SetFallbacks("de-CH", "fr-CA");

        Assert.Equal(chain, string.Join(' ', languages.GetFallbackChain(language)));
    }

    [Fact]
    public void Fallbacks_may_point_at_each_other()
    {
        var languages = new LanguageSet("en", "cs", "sk").SetFallbacks("cs", "sk").SetFallbacks("sk", "cs");

        Assert.Equal("sk cs en", string.Join(' ', languages.GetFallbackChain("sk")));
    }

    [Fact]
    public void A_language_added_later_changes_matches_and_chains()
    {
        var languages = new LanguageSet("en", "fr-CA");
        Assert.Equal("fr-CA", languages.Match("fr-BE").Tag);
        Assert.Equal(2, languages.GetFallbackChain("fr-CA").Count);

        languages.Add("fr").Add("FR");

        Assert.Equal("en, fr-CA, fr", languages.ToString());
        Assert.Equal("fr", languages.Match("fr-BE").Tag);
        Assert.Equal(3, languages.GetFallbackChain("fr-CA").Count);
    }

    [Theory]
    [InlineData("de-AT", "de")]
    [InlineData("it", "en")]
    public void Current_follows_the_UI_culture(string culture, string expected)
    {
        using var scope = new LanguageScope(culture);

        Assert.Equal(expected, new LanguageSet("en", "de").Current.Tag);
    }

    [Fact]
    public void Mistakes_are_refused_with_the_remedy()
    {
        Assert.Contains("at least one", Assert.Throws<ArgumentException>(() => new LanguageSet()).Message);
        Assert.Contains("twice", Assert.Throws<ArgumentException>(() => new LanguageSet("pt-BR", "pt_br")).Message);
        Assert.Contains("'German'", Assert.Throws<ArgumentException>(() => new LanguageSet("en", "German")).Message);
        Assert.Contains("(en, de)", Assert.Throws<ArgumentException>(() => new LanguageSet("en", "de").SetFallbacks("de", "fr")).Message);
        Assert.Contains("alias", Assert.Throws<ArgumentException>(() => new LanguageSet("en", "de").AddAlias("de", "en")).Message);
    }
}
