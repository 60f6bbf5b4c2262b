namespace Koine.Formats.Tests.Json;

public class JsonTests
{
    private const string Sample = """
        // Shop
        {
            // The top bar.
            "menu": {
                "open": "\u00d6ffnen", // short!
                "list": ["a", 1.50, null]
            },

            "menu.open": "Wörtlich",
            "last": "Ende"
        }

        """;

    [Fact]
    public void Nested_keys_dotted_keys_and_literals_are_told_apart()
    {
        var catalog = Read("de.json", Sample);

        Assert.Equal(["menu.open=Öffnen", "menu.list[0]=a", "menu\\.open=Wörtlich", "last=Ende"], Texts(catalog));
        Assert.Equal(["1.50", "null"], catalog.Literals.Select(literal => literal.Json));
        Assert.Equal(
            (new FileSpan(9, 5, 9, 16), new FileSpan(9, 18, 9, 28)),
            (catalog.Entries[2].Location, catalog.Entries[2].TranslationLocation));
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void Each_change_touches_only_its_own_lines(string newLine)
    {
        void Check(Action<Catalog> change, string before, string after) =>
            Assert.Equal(
                Sample.Replace(before, after).ReplaceLineEndings(newLine),
                Edit("de.json", Sample.ReplaceLineEndings(newLine), change));

        Check(catalog => catalog.Find("last").Translation = "Schluß 🙂", "Ende", "Schluß 🙂");
        Check(catalog => catalog.Remove(new("last")), ",\n    \"last\": \"Ende\"", "");
        Check(catalog => catalog.Remove(new(["menu", "open"])), "\n        \"open\": \"\\u00d6ffnen\", // short!", "");
        Check(catalog => catalog.Insert(1, Entry("menu.save", "S")), "short!\n", "short!\n        \"save\": \"S\",\n");
        Check(catalog => catalog.Add(Entry("x.y", "z")), "\"Ende\"", "\"Ende\",\n    \"x\": {\n        \"y\": \"z\"\n    }");
        Check(catalog => catalog.Add(Entry("menu.list[2]", "b")), "null]", "\"b\"]");
    }

    [Fact]
    public void A_new_order_is_followed() =>
        Assert.Equal(
            "{\n  \"a\": \"1\",\n  // Bee\n  \"b\": \"2\"\n}",
            Edit(
                "x.json",
                "{\n  // Bee\n  \"b\": \"2\",\n  \"a\": \"1\"\n}",
                catalog =>
                {
                    var first = catalog.Entries[0];
                    catalog.Remove(first.Key);
                    catalog.Add(first);
                }));

    [Fact]
    public void A_duplicate_key_is_a_located_warning_and_the_last_one_counts()
    {
        const string Text = "{\n  \"a\": \"1\",\n  \"a\": \"2\"\n}";
        var catalog = Read("x.json", Text);

        var warning = Assert.Single(catalog.Diagnostics);
        Assert.Equal((DiagnosticKind.DuplicateKey, 3, 3), (warning.Kind, warning.Span.Line, warning.Span.Column));
        Assert.Equal(["a=2"], Texts(catalog));
        Assert.Equal(Text, Write(catalog));
        Assert.Contains("duplicate", Warnings(Render(catalog, "x.po")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("json", "a", "a.b", "'a' and 'a.b' (nested: a → b)")]
    [InlineData("json", "a.b", "a", "'a.b' (nested: a → b) and 'a'")]
    [InlineData("json", "a[0]", "a.b", "both an object and an array")]
    [InlineData("json-nested", "a", "a\\.b", "'a' and 'a.b'")]
    [InlineData("json-flat", "a.b", "a\\.b", "'a.b' (nested: a → b) and 'a.b'")]
    [InlineData("resx", "a.b", "a\\.b", "'a.b' (nested: a → b) and 'a.b'")]
    [InlineData("yaml", "a", "a.b", "'a' and 'a.b'")]
    public void A_clash_names_both_keys(string format, string first, string second, string named)
    {
        var error = ErrorOf(() =>
            Render(CatalogOf("de", Entry(first, "1"), Entry(second, "2")), "x", new() { Format = CatalogFormats.Get(format) }));

        Assert.Equal(DiagnosticKind.KeyClash, error.Kind);
        Assert.Contains(named, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Nesting_splits_names_but_not_sentences() =>
        Assert.Equal(
            ["a.b=1", "Done\\. Next?=2", "Wait\\.\\.\\.=3"],
            Texts(Through(Read("x.json", """{"a.b": "1", "Done. Next?": "2", "Wait...": "3"}"""), "x.json", CatalogFormats.NestedJson)));

    [Fact]
    public void A_missing_item_does_not_shift_the_array() =>
        Assert.Equal("""{"a": [null, "2"]}""", Edit("de.json", """{"a": ["1", "2"]}""", catalog => catalog.Entries[0].Translation = null));

    [Fact]
    public void Empty_texts_stay_even_if_there_are_no_others() => Assert.Equal("""{"a": ""}""", Write(Read("x.json", """{"a": ""}""")));

    [Fact]
    public void Doubt_about_a_text_does_not_remove_it_from_its_file() =>
        Assert.Equal(Sample, Edit("de.json", Sample, catalog => catalog.Find("last").State = TranslationState.Draft));

    [Theory]
    [InlineData("{\n  \"ä\": \"1\"\n  \"b\": \"2\"\n}", 3, 3, "comma")]
    [InlineData("{\"ä\": 'x'}", 1, 7, "double quotes")]
    [InlineData("{\"a\": \"C:\\dir\"}", 1, 11, "backslash")]
    [InlineData("{\"a\": \"1\"", 1, 10, "ends too early")]
    [InlineData("{\"a\": \"\\ud83d\"}", 1, 7, "half of a character")]
    [InlineData("{\"a\": [1 // c\n2]}", 2, 1, "comma")]
    [InlineData("```json\n{}\n```", 1, 1, "Markdown")]
    [InlineData("{} x", 1, 4, "not valid JSON")]
    [InlineData("42", 1, 1, "JSON object")]
    public void An_error_says_where_and_why(string text, int line, int column, string cause)
    {
        var error = ErrorOf("x.json", text);

        Assert.Equal((line, column), (error.Span.Line, error.Span.Column));
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("")]
    [InlineData("{}")]
    [InlineData("{ /* none yet */ }\n")]
    public void An_empty_file_can_be_filled(string text) =>
        Assert.Equal(["a=b"], Texts(Read("x.json", Edit("x.json", text, catalog => catalog.Add(Entry("a", "b"))))));
}
