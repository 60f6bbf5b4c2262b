using CsCheck;

namespace Koine.Tests.Plurals;

public class PluralFormsTests
{
    private const string Slavic = "n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2";

    [Theory]
    [InlineData("fr", 2, "n > 1", "one other")]
    [InlineData("tr", 2, "n > 1", "one other")]
    [InlineData("en", 2, "n == 1", "other one")]
    [InlineData("ja", 2, "n != 1", "one other")]
    [InlineData("ru", 1, "0", "other")]
    [InlineData("ru", 3, Slavic, "one few many")]
    [InlineData("ru", 4, Slavic, "one few many other")]
    [InlineData("sr", 3, Slavic, "one few other")]
    [InlineData(null, 3, Slavic, "one few other")]
    [InlineData("cs", 4, "n==1 ? 0 : n>=2 && n<=4 ? 1 : n%1 != 0 ? 2 : 3", "one few many other")]
    [InlineData("he", 4, "n==1 ? 0 : n==2 ? 1 : n%10==0 && n>10 ? 2 : 3", "one two many other")]
    [InlineData("lv", 3, "n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2", "one other zero")]
    [InlineData("de", 3, "n==0 ? 0 : n==1 ? 1 : 2", "zero one other")]
    [InlineData("ga", 5, "n==1 ? 0 : n==2 ? 1 : n<7 ? 2 : n<11 ? 3 : 4", "one two few many other")]
    public void Forms_are_named_by_the_numbers_they_select(string? tag, int count, string expression, string expected)
    {
        var map = PluralForms.Parse($"nplurals={count}; plural={expression};").MapTo(tag is null ? null : Language.Parse(tag));

        Assert.Equal(expected, string.Join(' ', Enumerable.Range(0, count).Select(form => map.CategoryOf(form).ToKeyword())));
    }

    [Theory]
    [InlineData("fr", "nplurals=2; plural=n > 1", PluralCategory.Many, 1)]
    [InlineData("he", "nplurals=2; plural=n != 1", PluralCategory.Two, 1)]
    [InlineData("ru", $"nplurals=3; plural={Slavic}", PluralCategory.Other, 2)]
    public void A_category_without_a_form_gets_the_one_its_numbers_select(string tag, string text, PluralCategory wanted, int form) =>
        Assert.Equal(form, PluralForms.Parse(text).MapTo(Language.Parse(tag)).FormOf(wanted));

    [Theory]
    [InlineData("de", "nplurals=2; plural=(n != 1);")]
    [InlineData("fr", "nplurals=2; plural=(n > 1);")]
    [InlineData("hi", "nplurals=2; plural=(n > 1);")]
    [InlineData("ja", "nplurals=1; plural=0;")]
    [InlineData("cs", "nplurals=3; plural=(n==1 ? 0 : n>=2 && n<=4 ? 1 : 2);")]
    [InlineData("tlh", "nplurals=2; plural=(n != 1);")]
    public void A_new_language_gets_the_usual_header(string tag, string header) =>
        Assert.Equal(header, PluralForms.For(Language.Parse(tag)).ToString());

    [Fact]
    public void The_header_of_every_language_agrees_with_its_rules()
    {
        var numbers = Enumerable.Range(0, 1100).Concat([10_000, 20_000, 21_000, 100_000, 1_000_001]).ToList();
        foreach (var (tag, _) in PluralRulesTests.ReadCldr("plurals.json", "cardinal").Where(pair => pair.Key != "und"))
        {
            var language = Language.Parse(tag);
            var rules = PluralRules.Cardinal(language);
            var usual = PluralForms.Parse(PluralForms.For(language).ToString());
            var full = PluralForms.ForAllCategories(language);

            Assert.Equal(rules.CountingCategories, Enumerable.Range(0, usual.Count).Select(usual.MapTo(language).CategoryOf));
            Assert.Equal(rules.Categories, Enumerable.Range(0, full.Count).Select(full.MapTo(language).CategoryOf));
            Assert.DoesNotContain(numbers, n => rules.Select(n) != rules.CountingCategories[usual.Select(n)]);
            Assert.DoesNotContain(numbers.Append(2_000_000), n => rules.Select(n) != rules.Categories[full.Select(n)]);
        }
    }

    [Theory]
    [InlineData("1 + 2 * 2", 0, 5)]
    [InlineData("5 - 2 - 1", 0, 2)]
    [InlineData("!n + 1", 0, 2)]
    [InlineData("n == 1 || n == 2 && n == 3", 1, 1)]
    [InlineData("n / 0 + n % 0", 4, 0)]
    [InlineData("n", 17, 0)]
    [InlineData("n", -3, 3)]
    public void Expressions_follow_C(string expression, long count, int form) =>
        Assert.Equal(form, PluralForms.Parse($" nplurals = 6 ; plural = {expression}").Select(count));

    [Theory]
    [InlineData("nplurals=INTEGER; plural=EXPRESSION;", "not 'INTEGER'")]
    [InlineData("nplurals=2;", "lacks 'plural='")]
    [InlineData("nplurals=2; plural=(n != 1;", "needs ')' at its end")]
    [InlineData("nplurals=2; plural=n = 1;", "needs an operator at character 3")]
    public void A_malformed_header_says_what_is_wrong(string header, string message)
    {
        Assert.Contains(message, Assert.Throws<FormatException>(() => PluralForms.Parse(header)).Message, StringComparison.Ordinal);
        Assert.False(PluralForms.TryParse(header, out _));
    }

    [Fact]
    public void A_mutated_header_is_refused_or_gives_every_form_its_own_category()
    {
        var mutations = Gen.Select(Gen.Int[0, Slavic.Length - 2], Gen.Char["n0123456789()?:!<>=&|%/*+- "], Gen.Int[1, 6]);
        var accepted = 0;
        foreach (var (position, character, count) in Seeded.Samples(mutations, 1500))
        {
            if (PluralForms.TryParse($"nplurals={count}; plural={Slavic[..position]}{character}{Slavic[(position + 1)..]}", out var forms))
            {
                Assert.Distinct(Enumerable.Range(0, count).Select(forms.MapTo(Language.Parse("pl")).CategoryOf));
                accepted++;
            }
        }

        Assert.InRange(accepted, 100, 1400);
        Assert.False(PluralForms.TryParse($"nplurals=2; plural={new string('(', 900)}n{new string(')', 900)}", out _));
    }
}
