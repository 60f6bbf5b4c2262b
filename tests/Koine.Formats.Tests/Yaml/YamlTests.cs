using YamlDotNet.Serialization;

namespace Koine.Formats.Tests.Yaml;

public class YamlTests
{
    private const string Sample = """
        ---
        de:
            # The first screen.
            hello: Grüß dich 🙂   # warm
            no: 'Nein'
            precision: 2

            files:
                one: "%{count} Datei"
                other: "%{count} Dateien"
            terms: |
                # Erstens
                Zweitens

            days: [So, Mo]
            months:
            - ~
            - Januar
            steps:
                - title: Eins
                  text: Los
            blank:

        """;

    [Fact]
    public void A_Rails_file_is_read()
    {
        var catalog = Read("app.yml", Sample);

        Assert.Equal("de", catalog.Language.Tag);
        Assert.Equal(
            [
                "hello=Grüß dich 🙂", "no=Nein", "files=one: %{count} Datei, other: %{count} Dateien", "terms=# Erstens\nZweitens\n",
                "days[0]=So", "days[1]=Mo", "months[1]=Januar", "steps[0].title=Eins", "steps[0].text=Los",
            ],
            Texts(catalog));
        Assert.Equal(["The first screen."], catalog.Entries[0].Notes);
        Assert.Equal(
            (new FileSpan(5, 5, 5, 7), new FileSpan(5, 9, 5, 15)),
            (catalog.Entries[1].Location, catalog.Entries[1].TranslationLocation));
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void Each_change_touches_only_its_own_lines(string newLine)
    {
        void Check(Action<Catalog> change, string before, string after) =>
            Assert.Equal(
                Sample.Replace(before, after).ReplaceLineEndings(newLine),
                Edit("app.yml", Sample.ReplaceLineEndings(newLine), change));

        Check(_ => { }, "---", "---");
        Check(catalog => catalog.Find("hello").Translation = "yes", "Grüß dich 🙂", "\"yes\"");
        Check(catalog => catalog.Find("no").Translation = "Geht's?", "Nein", "Geht''s?");
        Check(catalog => catalog.Find("terms").Translation = "A\nB\n", "# Erstens\n        Zweitens", "A\n        B");
        Check(catalog => catalog.Find("days[1]").Translation = "a, b", "Mo]", "\"a, b\"]");
        Check(catalog => catalog.Find("steps[0].text").Translation = "Auf", "Los", "Auf");
        Check(catalog => catalog.Find("hello").Notes[0] = "New.", "The first screen.", "New.");
        Check(catalog => catalog.Remove(new("hello")), "    # The first screen.\n    hello: Grüß dich 🙂   # warm\n", "");
        Check(catalog => catalog.Insert(1, Entry("a.b", "c")), "warm\n", "warm\n    a:\n        b: c\n");
        Check(catalog => catalog.Add(Entry("months[2]", "Februar")), "Januar\n", "Januar\n    - Februar\n");
        Check(catalog => catalog.Add(Entry("blank", "Voll")), "blank:", "blank: Voll");
        Check(catalog => catalog.Language = Language.Parse("de-AT"), "de:", "de-AT:");
    }

    [Fact]
    public void Changing_an_anchors_text_does_not_change_its_aliases()
    {
        const string Text = "# Shared\nbase: &base\n  ok: &ok Gut\nlabel: *ok\nform:\n  <<: *base\n  own: X\n";
        Assert.Equal(["base.ok=Gut", "label=Gut", "form.own=X", "form.ok=Gut"], Texts(Read("x.yml", Text)));
        Assert.Equal(Text.Replace("*ok", "Neu"), Edit("x.yml", Text, catalog => catalog.Find("label").Translation = "Neu"));

        var changed = Edit("x.yml", Text, catalog => catalog.Find("base.ok").Translation = "Neu");

        Assert.Equal(["base.ok=Neu", "label=Gut", "form.own=X", "form.ok=Gut"], Texts(Read("x.yml", changed)));
        Assert.StartsWith("# Shared", changed, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("no")]
    [InlineData("1.10")]
    [InlineData("~")]
    [InlineData("12:30")]
    [InlineData("{{name}}: #1")]
    [InlineData(" padded\n")]
    public void Text_that_looks_like_something_else_is_quoted(string text)
    {
        var yaml = Write(CatalogOf("de", Entry("a", text)), "x.yaml");

        Assert.StartsWith("a: \"", yaml, StringComparison.Ordinal);
        Assert.Equal(text, new DeserializerBuilder().Build().Deserialize<Dictionary<string, string>>(yaml)["a"]);
    }

    [Theory]
    [InlineData("a: 1\nb: x: y\n", 2, DiagnosticKind.Syntax)]
    [InlineData("a: 1\nb: {{name}}\n", 2, DiagnosticKind.Syntax)]
    [InlineData("a:\n  b: 1\nc:\n\td: x\n", 4, DiagnosticKind.Syntax)]
    [InlineData("a: 1\n: x\n", 2, DiagnosticKind.Syntax)]
    [InlineData("a: 1\nb: *none\n", 2, DiagnosticKind.Syntax)]
    [InlineData("a: 1\n---\nb: 2\n", 3, DiagnosticKind.Unsupported)]
    public void An_error_is_located(string text, int line, DiagnosticKind kind)
    {
        var error = ErrorOf("x.yml", text);

        Assert.Equal((line, kind), (error.Span.Line, error.Kind));
    }

    [Fact]
    public void Aliases_that_explode_are_refused()
    {
        var levels = Enumerable.Range(1, 30).Select(level => $"a{level}: &a{level} [*a{level - 1}, *a{level - 1}, *a{level - 1}]");

        Assert.Equal(DiagnosticKind.Limit, ErrorOf("x.yml", "a0: &a0 x\n" + string.Join('\n', levels)).Kind);
    }
}
