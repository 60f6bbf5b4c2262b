namespace Koine.MachineTranslation.Tests;

public sealed class SuggestionTests : IAsyncDisposable
{
    private readonly ChatService _service = new();

    public ValueTask DisposeAsync() => _service.DisposeAsync();

    [Theory]
    [InlineData("Hello {name}", "Hallo {Name}")]
    [InlineData("Hello {name}", "Hallo")]
    [InlineData("Hello", "Hallo {0}")]
    [InlineData("Hello {{ name }} and {{ name }}", "Hallo {{ name }}")]
    [InlineData("%s has %d files", "%d Dateien hat %s")]
    [InlineData("Press <b>Save</b>", "Drücke Speichern")]
    [InlineData("Press <b>Save</b>", "Drücke </b>Speichern<b>")]
    [InlineData("See <a href=\"/terms\">terms</a>", "Siehe <a href=\"/agb\">AGB</a>")]
    [InlineData("Hello", "Hallo<script>alert(1)</script>")]
    [InlineData("See https://example.com/en.", "Siehe https://example.com/de.")]
    [InlineData("See the site", "Siehe https://example.com")]
    [InlineData("{n, plural, one {# file} other {# files}}", "{n, Plural, eins {# Datei}")]
    [InlineData("Hello", " ")]
    public void Changed_placeholders_or_markup_are_a_fault(string source, string output) =>
        Assert.NotNull(OutputGuard.FindFault(source, output, Language.Parse("de"), []));

    [Theory]
    [InlineData("{a} met <b>{b}</b>", "<b>{b}</b>{a}さんに会いました")]
    [InlineData("50% off, 1 < 2", "50 % Rabatt, 1 < 2")]
    [InlineData("See https://example.com.", "https://example.comをご覧ください。")]
    [InlineData("{0:N2} left | none", "осталось {0:N2} | нет")]
    [InlineData(
        "{n, plural, one {<b>#</b> file} other {<b>#</b> files}}",
        "{n, plural, one {<b>#</b> а} few {<b>#</b> б} many {<b>#</b> в} other {<b>#</b> г}}")]
    public void Moved_placeholders_and_a_languages_own_branches_are_none(string source, string output) =>
        Assert.Null(OutputGuard.FindFault(source, output, Language.Parse("ru"), []));

    [Fact]
    public async Task A_suggestion_keeps_the_space_at_its_ends_and_gets_the_context_and_the_terms_that_concern_it()
    {
        var unit = UnitOf(" Your cart, {name}\n") with { Description = "A heading" };

        var text = await SuggestAsync(unit, "de", new Dictionary<string, string> { ["Cart"] = "Warenkorb", ["till"] = "Kasse" });

        Assert.Equal(" YOUR CART, {name}\n", text.Text);
        Assert.Contains("A heading", (string)_service.LastData["context"]);
        Assert.Equal("Cart", Assert.Single(_service.LastData["glossary"].AsObject()).Key);
    }

    [Fact]
    public async Task Each_plural_form_is_translated_with_a_number_that_selects_it()
    {
        var unit = UnitOf(new UnitText(new PluralTexts((PluralCategory.One, "One file"), (PluralCategory.Other, "{count} files"))));
        _service.Distort = text => text.Replace("1 FILES", "1 файл").Replace("2 FILES", "два файла").Replace("5 FILES", "5 файлов");

        var russian = await SuggestAsync(unit, "ru");

        Assert.Equal("one: {count} файл, few: {count} FILES, many: {count} файлов, other: {count} FILES", russian.ToString());
        Assert.Equal("ONE FILE", (await SuggestAsync(unit, "de")).Plurals[PluralCategory.One]);
        Assert.Equal([PluralCategory.Other], (await SuggestAsync(unit, "ja")).Plurals.Categories);
    }

    [Fact]
    public async Task What_cannot_be_used_is_refused_with_the_reason()
    {
        _service.Distort = text => text.Replace("{name}", "{Name}");
        (Unit Unit, string Words)[] cases =
        [
            (UnitOf("Hello {name}"), "rejected"),
            (UnitOf("Hello") with { MaxLength = 4 }, "limit is 4"),
            (UnitOf(null), "no source text"),
            (UnitOf(new string('a', 10_001)), "at most 10000"),
        ];

        foreach (var (unit, words) in cases)
        {
            Assert.Contains(words, (await Assert.ThrowsAsync<MachineTranslationException>(() => SuggestAsync(unit, "de"))).Message);
        }

        Assert.Equal("{name} 42", (await SuggestAsync(UnitOf("{name} 42"), "de")).Text);
        Assert.Equal(["Hello {name}", "Hello"], _service.Texts);
    }

    private static Unit UnitOf(UnitText? source) => new() { Id = "1", Key = new MessageKey("key"), Source = source };

    private Task<UnitText> SuggestAsync(Unit unit, string language, Dictionary<string, string>? glossary = null) =>
        _service.Get<IMachineTranslationService>()
            .SuggestAsync(unit, Language.Parse("en"), Language.Parse(language), glossary, TestContext.Current.CancellationToken);
}
