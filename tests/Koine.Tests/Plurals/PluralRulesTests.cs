using System.Globalization;
using System.Text.Json.Nodes;

namespace Koine.Tests.Plurals;

public class PluralRulesTests
{
    internal static JsonObject ReadCldr(string file, string type) =>
        JsonNode.Parse(File.ReadAllText(Repository.PathOf($"src/Koine/Cldr/{file}")))["supplemental"][$"plurals-type-{type}"].AsObject();

    [Theory]
    [InlineData("plurals.json", "cardinal", 10_000)]
    [InlineData("ordinals.json", "ordinal", 2_000)]
    public void Every_sample_of_every_language_selects_its_category(string file, string type, int leastSamples)
    {
        var samples = 0;
        foreach (var (tag, categories) in ReadCldr(file, type))
        {
            var rules = type == "cardinal" ? PluralRules.Cardinal(Language.Parse(tag)) : PluralRules.Ordinal(Language.Parse(tag));
            var keywords = categories.AsObject().Select(pair => pair.Key.Split('-')[^1]).ToList();
            Assert.Equal(keywords, rules.Categories.Select(category => category.ToKeyword()));
            foreach (var keyword in keywords)
            {
                foreach (var number in Samples((string)categories[$"pluralRule-count-{keyword}"]))
                {
                    Assert.True(keyword == rules.Select(number).ToKeyword(), $"{tag}: {number} should be '{keyword}'.");
                    samples++;
                }
            }
        }

        Assert.True(samples >= leastSamples, $"Only {samples} samples were found.");
    }

    [Theory]
    [InlineData("plurals.json")]
    [InlineData("ordinals.json")]
    public void The_embedded_rules_are_those_of_the_corpus(string file) =>
        Assert.Equal(File.ReadAllText(Corpus.PathOf($"cldr/{file}")), File.ReadAllText(Repository.PathOf($"src/Koine/Cldr/{file}")));

    [Theory]
    [InlineData("pt", "0", PluralCategory.One)]
    [InlineData("pt_BR", "0", PluralCategory.One)]
    [InlineData("pt-PT", "0", PluralCategory.Other)]
    [InlineData("pt-AO", "0", PluralCategory.Other)]
    [InlineData("sr@latin", "22", PluralCategory.Few)]
    [InlineData("iw", "2", PluralCategory.Two)]
    [InlineData("en", "-1", PluralCategory.One)]
    [InlineData("en", "1.0", PluralCategory.Other)]
    [InlineData("ru", "10000000000000000000000021", PluralCategory.One)]
    [InlineData("en", "1000000000000000000000001", PluralCategory.Other)]
    [InlineData("tlh", "1", PluralCategory.Other)]
    public void Regions_spellings_signs_and_huge_numbers_are_understood(string tag, string number, PluralCategory expected) =>
        Assert.Equal(expected, PluralRules.Cardinal(Language.Parse(tag)).Select(decimal.Parse(number, CultureInfo.InvariantCulture)));

    [Fact]
    public void The_smallest_long_has_a_category() =>
        Assert.Equal(PluralCategory.Many, PluralRules.Cardinal(Language.Parse("ru")).Select(long.MinValue));

    [Fact]
    public void Examples_are_whole_numbers_unless_only_fractions_select_the_category()
    {
        var czech = PluralRules.Cardinal(Language.Parse("cs"));

        Assert.Equal([2m, 3m, 4m], czech.Examples(PluralCategory.Few));
        Assert.Contains(1.5m, czech.Examples(PluralCategory.Many));
        Assert.Empty(czech.Examples(PluralCategory.Two));
    }

    private static IEnumerable<PluralOperands> Samples(string rule)
    {
        var words = rule[rule.IndexOf('@')..].Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        foreach (var word in words.Where(word => char.IsAsciiDigit(word[0])))
        {
            if (word.Split('c') is [var mantissa, var exponent])
            {
                var value = decimal.Parse($"{mantissa}e{exponent}", NumberStyles.Float, CultureInfo.InvariantCulture);
                yield return PluralOperands.Of(value) with { Exponent = int.Parse(exponent, CultureInfo.InvariantCulture) };
                continue;
            }

            var ends = word.Split('~').Select(end => decimal.Parse(end, CultureInfo.InvariantCulture)).ToList();
            for (var value = ends[0]; value <= ends[^1]; value += new decimal(1, 0, 0, false, ends[0].Scale))
            {
                yield return PluralOperands.Of(value);
            }
        }
    }
}
