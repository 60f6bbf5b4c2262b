using System.Text.Json;
using Microsoft.Extensions.Localization;
using static Koine.AspNetCore.Tests.Localization.LocalizedApp;

namespace Koine.AspNetCore.Tests.Localization;

public sealed class MessageTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_plural_follows_the_rules_of_the_language_that_its_text_is_in()
    {
        _folder.Write("ru.po", Po("ru", """
            msgid "{0} file in {1}"
            msgid_plural "{0} files in {1}"
            msgstr[0] "{0} файл в {1}"
            msgstr[1] ""
            msgstr[2] "{count} файлов в {1}"
            """));
        await using var app = await StartAsync();
        string Files(string language, int count) => In(language, () => app.Text.Plural(count, "{0} file in {1}", "{0} files in {1}", "A"));

        Assert.Equal(("21 файл в A", "5 файлов в A"), (Files("ru", 21), Files("ru", 5)));
        Assert.Equal("3 files in A", Files("ru", 3));

        // French counts 0 as singular, but the text that it falls back to is English.
        Assert.Equal("0 files in A", Files("fr", 0));
    }

    [Fact]
    public async Task A_PO_headers_own_rule_chooses_its_forms()
    {
        var header = Po("fr", "msgid \"day\"\nmsgid_plural \"days\"\nmsgstr[0] \"jour\"\nmsgstr[1] \"jours\"");
        _folder.Write("fr.po", header.Replace(PluralForms.For(Language.Parse("fr")).ToString(), "nplurals=2; plural=(n != 1);"));
        await using var app = await StartAsync();

        Assert.Equal("jours", In("fr", () => app.Text.Plural(0, "day", "days").Value));
    }

    [Theory]
    [InlineData("""{"items_zero": "leer", "items_one": "{{count}} Ding", "items_other": "{{count}} Dinge"}""")]
    [InlineData("""{"items": "{count, plural, =0 {leer} one {# Ding} other {# Dinge}}"}""")]
    public async Task Plurals_in_JSON_serve_both_calls(string json)
    {
        _folder.Write("de.json", json);
        await using var app = await StartAsync();
        using var german = new LanguageScope("de");

        Assert.Equal(["leer", "1 Ding", "7 Dinge"], new[] { 0, 1, 7 }.Select(count => app.Text.Plural(count, "items").Value));
        Assert.Equal("1 Ding", app.Text.Format("items", ("page", 4), ("count", 1)));
    }

    [Fact]
    public async Task A_singular_alone_is_not_shown_for_other_numbers()
    {
        _folder.Write("de.json", """{"One file": "Eine Datei"}""");
        await using var app = await StartAsync();
        using var german = new LanguageScope("de");

        Assert.Equal(["Eine Datei", "5 files"], new[] { 1, 5 }.Select(count => app.Text.Plural(count, "One file", "{0} files").Value));
    }

    [Theory]
    [InlineData("{name} zahlt {total:N1}", "Ann zahlt 1.234,5")]
    [InlineData("Hallo {{name}}", "Hallo Ann")]
    [InlineData("{name, select, Ann {Sie} other {Er}} zahlt {total, number}", "Sie zahlt 1.234,5")]
    public async Task Named_arguments_fill_each_dialect(string text, string expected)
    {
        _folder.Write("de.json", JsonSerializer.Serialize(new { pays = text }));
        await using var app = await StartAsync();

        Assert.Equal(expected, In("de", () => app.Text.Format("pays", ("name", "Ann"), ("total", 1234.5)).Value));
    }

    [Fact]
    public async Task A_context_has_its_own_text_and_borrows_none()
    {
        _folder.Write("de.po", Po("de", "msgid \"Open\"\nmsgstr \"Offen\"\n\nmsgctxt \"verb\"\nmsgid \"Open\"\nmsgstr \"Öffnen\""));
        await using var app = await StartAsync();
        using var german = new LanguageScope("de");

        Assert.Equal("Öffnen", app.Text.InContext("verb")["Open"]);
        Assert.Equal("Offen", app.Text["Open"]);
        Assert.Equal("Open", app.Text.InContext("sport")["Open"]);
    }

    [Theory]
    [InlineData("Hallo {0")]
    [InlineData("Hallo {1}")]
    [InlineData("Hallo {name}")]
    [InlineData("Hallo {0:Q}")]
    [InlineData("Hallo {0,999999}")]
    [InlineData("{0, plural, one {Hallo}")]
    public async Task A_broken_translation_falls_back_and_is_logged_once(string broken)
    {
        _folder.Write("en.json", """{"hello": "Hello {0}"}""");
        _folder.Write("de.json", JsonSerializer.Serialize(new { hello = broken }));
        await using var app = await StartAsync();
        using var german = new LanguageScope("de");

        Assert.Equal(["Hello 1", "Hello 2"], new[] { 1, 2 }.Select(number => app.Text["hello", number].Value));
        Assert.StartsWith("Error: The de text of 'hello' cannot be formatted", Assert.Single(app.Log));
    }

    [Fact]
    public async Task Where_no_text_can_be_formatted_the_last_is_shown_as_written()
    {
        _folder.Write("en.json", """{"hello": "Hello {1}"}""");
        await using var app = await StartAsync();

        Assert.Equal("Hello {1}", In("en", () => app.Text["hello", "Ann"].Value));
        Assert.Equal("Bye {1}", In("en", () => app.Text["Bye {1}", "Ann"].Value));
    }

    [Fact]
    public async Task Missing_text_is_logged_once_and_can_be_marked()
    {
        _folder.Write("en.json", """{"known": "Known {0}"}""");
        await using var app = await LocalizedApp.StartAsync(options => options.FromFiles(_folder.Root).MarkMissing = true);

        foreach (var language in new[] { "de", "de", "fr" })
        {
            Assert.Equal("[MISSING] Known 1", In(language, () => app.Text["known", 1].Value));
            Assert.Equal("[MISSING] unknown", app.Read(language, "unknown"));
        }

        Assert.Equal("Known {0}", app.Read("en-GB", "known"));
        Assert.Collection(
            app.Log,
            line => Assert.Matches("^Information: 'known' .* no translation into de", line),
            line => Assert.StartsWith("Warning: No source has the key 'unknown'", line),
            line => Assert.Matches("^Information: 'known' .* no translation into fr", line));
    }

    [Fact]
    public async Task Keys_from_user_input_cannot_flood_the_log()
    {
        await using var app = await StartAsync();
        using var german = new LanguageScope("de");

        Assert.All(Enumerable.Range(0, 10_500).Select(number => $"key {number}"), key => Assert.Equal(key, app.Text[key]));

        Assert.InRange(app.Log.Count, 10_000, 10_001);
        Assert.Contains("no more will be reported", app.Log[^1]);
    }

    private Task<LocalizedApp> StartAsync() => LocalizedApp.StartAsync(options => options.FromFiles(_folder.Root, reloadOnChange: false));
}
