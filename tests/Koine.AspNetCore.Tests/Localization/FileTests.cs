using Koine.Formats;
using static Koine.AspNetCore.Tests.Localization.LocalizedApp;

namespace Koine.AspNetCore.Tests.Localization;

public sealed class FileTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("de.json")]
    [InlineData("de/common.json")]
    [InlineData("messages.de.json")]
    [InlineData("messages_de_DE.json")]
    [InlineData("Localization.Checkout.de.json")]
    [InlineData("Localization/Checkout.de.json")]
    [InlineData("de/Checkout.json")]
    public async Task A_file_is_found_in_each_usual_layout(string path)
    {
        _folder.Write(path, """{"cart": {"title": "Warenkorb"}}""");
        await using var app = await StartAsync();

        Assert.Equal("Warenkorb", app.Read("de-CH", "cart.title"));
    }

    [Fact]
    public async Task MO_files_are_read_unless_their_PO_file_is_beside_them()
    {
        Compile("de/LC_MESSAGES/app.mo", "de", "Korb");
        Compile("fr/LC_MESSAGES/app.mo", "fr", "Vieux panier");
        _folder.Write("fr/LC_MESSAGES/app.po", Po("fr", "msgid \"Cart\"\nmsgstr \"Panier\""));
        await using var app = await StartAsync();

        Assert.Equal(("Korb", "Panier"), (app.Read("de", "Cart"), app.Read("fr", "Cart")));

        void Compile(string path, string language, string text)
        {
            var catalog = new Catalog { Language = Language.Parse(language) };
            catalog.Add(new CatalogEntry(new MessageKey("Cart")) { Source = "Cart", Translation = text });
            CatalogFile.Write(catalog, _folder.PathOf(path));
        }
    }

    [Fact]
    public async Task A_types_text_is_its_own_and_comes_before_shared_text()
    {
        _folder.Write("Checkout.resx", """<root><data name="Heading"><value>Pay</value></data></root>""");
        _folder.Write("Checkout.de.resx", """<root><data name="Step"><value>Schritt</value></data></root>""");
        _folder.Write("de.json", """{"Heading": "Überschrift", "Step": "Stufe"}""");
        await using var app = await StartAsync();

        Assert.Equal(("Pay", "Schritt"), (app.Read("de", "Heading"), app.Read("de", "Step")));
        Assert.Equal("Stufe", In("de", () => app.For<Shop>()["Step"].Value));
    }

    [Fact]
    public async Task A_context_that_names_the_type_is_that_types_text()
    {
        _folder.Write("de.po", Po("de", $"""
            msgctxt "{typeof(Checkout).FullName}"
            msgid "Order"
            msgstr "Bestellung"

            msgctxt "{typeof(Checkout).FullName}"
            msgid "Back"
            msgstr ""

            msgid "Order"
            msgstr "Reihenfolge"

            msgid "Back"
            msgstr "Zurück"
            """));
        await using var app = await StartAsync();

        Assert.Equal(("Bestellung", "Zurück"), (app.Read("de", "Order"), app.Read("de", "Back")));
        Assert.Equal("Reihenfolge", In("de", () => app.For<Shop>()["Order"].Value));
    }

    [Fact]
    public async Task Fallback_follows_the_language_set_as_it_changes_and_each_language_asks_every_source()
    {
        _folder.Write("es.json", """{"a": "es", "b": "es"}""");
        _folder.Write("es-419.json", """{"a": "es-419", "b": ""}""");
        _folder.Write("de.json", """{"Title": "shared"}""");
        _folder.Write("Shop.de.json", """{"Title": "Markt"}""");
        _folder.Write("en.json", """{"a": "en", "b": "en", "c": "en"}""");
        var languages = new LanguageSet("en", "es", "gl");
        await using var app = await LocalizedApp.StartAsync(options => options.FromFiles(_folder.Root).Languages = languages);

        Assert.Equal(["es-419", "es", "en"], new[] { "a", "b", "c" }.Select(key => app.Read("es-MX", key)));
        Assert.Equal(["Markt", "Geschäft"], new[] { "de", "de-AT" }.Select(tag => In(tag, () => app.For<Shop>()["Title"].Value)));
        Assert.Equal("en", app.Read("gl", "a"));
        languages.SetFallbacks("gl", "es");
        Assert.Equal("es", app.Read("gl", "a"));
    }

    [Fact]
    public async Task Drafts_are_not_shown()
    {
        _folder.Write("de.po", Po("de", "#, fuzzy\nmsgid \"Delete\"\nmsgstr \"Speichern\""));
        await using var app = await StartAsync();

        Assert.Equal("Delete", app.Read("de", "Delete"));
    }

    [Fact]
    public async Task Changed_new_and_deleted_files_take_effect_and_a_broken_one_keeps_its_text()
    {
        var german = _folder.Write("de.json", """{"a": "eins"}""");
        await using var app = await StartAsync();
        Assert.Equal("eins", app.Read("de", "a"));

        AtomicFile.Write(german, """{"a": "zwei"}"""u8);
        await Eventually.EqualAsync("zwei", () => app.Read("de", "a"));

        AtomicFile.Write(german, """{"a": "dr"""u8);
        _folder.Write("fr/common.json", """{"a": "un"}""");
        await Eventually.EqualAsync("un", () => app.Read("fr", "a"));
        Assert.Equal("zwei", app.Read("de", "a"));
        Assert.Single(app.Log, line => line.StartsWith($"Error: {german}:1:", StringComparison.Ordinal));

        File.Delete(german);
        await Eventually.EqualAsync("a", () => app.Read("de", "a"));
    }

    [Fact]
    public async Task A_file_without_a_language_is_reported_and_the_rest_is_read()
    {
        _folder.Write("strings.json", """{"a": "?"}""");
        _folder.Write("de.json", """{"a": "eins"}""");
        await using var app = await StartAsync();

        Assert.Equal("eins", app.Read("de", "a"));
        Assert.Contains("strings.json: Neither the name nor the content tells the file's language.", Assert.Single(app.Log));
    }

    [Fact]
    public async Task A_folder_that_does_not_exist_stops_the_start()
    {
        var error = await Assert.ThrowsAsync<DirectoryNotFoundException>(
            () => LocalizedApp.StartAsync(options => options.FromFiles(_folder.PathOf("Lokales"))));

        Assert.Contains("Lokales' does not exist", error.Message);
    }

    private Task<LocalizedApp> StartAsync() => LocalizedApp.StartAsync(options => options.FromFiles(_folder.Root));
}
