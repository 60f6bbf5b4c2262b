using System.Text.Json.Nodes;

namespace Koine.Formats.Tests.Json;

public class JsonPluralTests
{
    private const string Russian = """
        msgid ""
        msgstr "Language: ru\n"
        "Plural-Forms: nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);\n"
        msgid "day" msgid_plural "days" msgstr[0] "день" msgstr[1] "дня" msgstr[2] "дней"
        """;

    [Theory]
    [InlineData("en", """{"a_one": "x", "a_other": "y"}""", "a=one: x, other: y")]
    [InlineData("ja", """{"a_other": "{{n}}"}""", "a=other: {{n}}")]
    [InlineData("en", """{"a": "x", "a_plural": "y"}""", "a=one: x, other: y")]
    [InlineData("en", """{"gender_other": "Other"}""", "gender_other=Other")]
    [InlineData("en", """{"step_one": "x", "step_two": "y"}""", "step_one=x step_two=y")]
    [InlineData("en", """{"a_one": "x", "a_two": "y", "a_other": "z"}""", "a_one=x a_two=y a_other=z")]
    [InlineData("en", """{"a": "w", "a_one": "x", "a_other": "y"}""", "a=w a_one=x a_other=y")]
    [InlineData("ru", """{"a_0": "x", "a_1": "y", "a_2": "z"}""", "a_0=x a_1=y a_2=z")]
    public void Suffixes_are_plurals_only_where_the_file_bears_it_out(string language, string json, string expected) =>
        Assert.Equal(expected, string.Join(' ', Texts(Read($"{language}.json", json))));

    [Theory]
    [InlineData("""{"a_0": "x", "a_1": "y", "a_2": "z"}""", "a=one: x, few: y, many: z")]
    [InlineData("""{"a_1": "x", "a_2": "y", "a_3": "z"}""", "a_1=x a_2=y a_3=z")]
    [InlineData("""{"a_0": "w", "a_1": "x", "a_2": "y", "a_3": "z"}""", "a_0=w a_1=x a_2=y a_3=z")]
    public void In_a_file_known_to_be_i18nexts_numbers_are_forms_if_they_fit_the_language(string json, string expected)
    {
        var catalog = Read("ru.json", json, new() { Format = CatalogFormats.I18Next });

        Assert.Equal(expected, string.Join(' ', Texts(catalog)));
        Assert.Equal(Compact(json), Compact(Write(Through(catalog, "ru.po"), "ru.json")));
    }

    [Fact]
    public void The_source_file_settles_what_a_suffix_means()
    {
        var source = Read("en.json", """{"a_one": "x", "a_other": "y", "b_other": "Other"}""");

        var paired = Read("ja.json", """{"a_other": "件", "b_other": "{{x}}"}""").WithSource(source);

        Assert.Equal(["a=other: 件", "b_other={{x}}"], Texts(paired));
    }

    [Theory]
    [InlineData("json", """{"day_one": "день", "day_few": "дня", "day_many": "дней", "day_other": "дней"}""")]
    [InlineData("vue-i18n", """{"day": "дней | день | дня | дней"}""")]
    [InlineData("icu", """{"day": "{count, plural, one {день} few {дня} many {дней} other {дней}}"}""")]
    public void Gettext_forms_are_spelled_in_each_dialect(string format, string expected) =>
        Assert.Equal(Compact(expected), Compact(Write(Read("x.po", Russian), "x.json", new() { Format = CatalogFormats.Get(format) })));

    [Fact]
    public void Signs_that_mean_something_in_ICU_are_quoted()
    {
        var entry = new CatalogEntry(new("a")) { Plurals = new((One, "l'{name} #1"), (Other, "a }")) };

        var written = Through(CatalogOf("en", entry), "x.json", CatalogFormats.Icu);

        Assert.Equal("{count, plural, one {l''{name} '#'1} other {a '}'}}", written.Entries[0].Translation);
    }

    [Theory]
    [InlineData("en", "car|cars", "a=one: car, other: cars")]
    [InlineData("en", "none | one | {n}", "a=zero: none, one: one, other: {n}")]
    [InlineData("ru", "0 | 1 | 2 | 5", "a=zero: 0, one: 1, few: 2, many: 5")]
    [InlineData("en", "a {'|'} b", "a=a {'|'} b")]
    [InlineData("en", "a | b | c | d", "a=a | b | c | d")]
    public void Pipes_mean_what_their_number_means_to_vue(string language, string text, string expected)
    {
        var json = $$"""{"a": "{{text}}"}""";

        var catalog = Read($"{language}.json", json, new() { Format = CatalogFormats.VueI18n });

        Assert.Equal([expected], Texts(catalog));
        Assert.Equal(json, Write(catalog));
        Assert.Equal([expected], Texts(Through(Through(catalog, "x.po"), $"{language}.json", CatalogFormats.VueI18n)));
    }

    [Fact]
    public void A_form_that_is_added_joins_its_siblings_and_scattered_ones_stay() =>
        Assert.Equal(
            """{"a_other": "3", "b": "x", "a_one": "1", "a_few": "2"}""",
            Edit(
                "ru.json",
                """{"a_other": "3", "b": "x", "a_one": "1"}""",
                catalog => catalog.Entries[0].Plurals = catalog.Entries[0].Plurals.With(Few, "2")));

    private static string Compact(string json) => JsonNode.Parse(json).ToJsonString();
}
