namespace Koine.Pages.Tests;

public class PublishingTests
{
    [Theory, BothDatabases]
    public async Task Each_language_has_its_own_draft_preview_and_publication(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        var page = await web.AddAsync(null, "en:Vienna", "de:Wien");
        await web.EditAsync<Page>(page, "en", "Title", "New Vienna");
        await web.EditAsync<Page>(page, "de", "Title", "Neues Wien");
        await web.EditAsync<Page>(page, "fr", "Title", "Vienne");
        Assert.Equal("en Changed /vienna, de Changed /wien", await web.StatusAsync(page));

        await web.PublishAsync(page, "de");

        Assert.Equal("en Changed /vienna, de Published /wien", await web.StatusAsync(page));
        Assert.Equal("200 Vienna", await web.SeeAsync("/en/vienna"));
        Assert.Equal("200 Neues Wien", await web.SeeAsync("/de/wien"));
        Assert.Equal("404 Page introuvable", await web.SeeAsync("/fr/vienne"));
        var preview = await web.GetAsync($"/_preview/{page}?language=fr", "translator");
        Assert.Equal(("200 Vienne", "fr"), (preview.Summary, preview.Html.DocumentElement.GetAttribute("lang")));
        Assert.True(preview.Headers.CacheControl.NoStore);
        Assert.Equal(["noindex"], preview.Attributes("meta[name=robots]", "content"));
        Assert.Equal("200 New Vienna", await web.SeeAsync($"/en/_preview/{page}", "translator"));
        Assert.Equal("401 Sign-in required", await web.SeeAsync($"/en/_preview/{page}"));
        Assert.Equal("403 Not allowed", await web.SeeAsync($"/en/_preview/{page}", "member"));
        Assert.Equal("404 Page not found", await web.SeeAsync("/en/_preview/999", "admin"));
    }

    [Theory, BothDatabases]
    public async Task A_field_that_falls_back_shows_what_its_lender_has_published_and_never_that_draft(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        var page = await web.AddAsync(new Story { Body = "First" }, null, "en:Vienna", "fr:Vienne");
        await web.EditAsync<Page>(page, "en", "Body", "Secret");
        await web.PublishAsync(page, "fr", "fr-CA");

        Assert.Equal("First", (await web.GetAsync("/fr-CA/vienne")).Text("#body"));
        Assert.Equal("en Changed /vienna, fr Published /vienne, fr-CA Published /vienne", await web.StatusAsync(page));

        await web.PublishAsync(page, "en");
        Assert.Equal("Secret", (await web.GetAsync("/fr-CA/vienne")).Text("#body"));

        await web.EditAsync<Page>(page, "fr", "Title", "Vienne 2");
        await web.PublishAsync(page, "fr");
        Assert.Equal("200 Vienne 2", await web.SeeAsync("/fr-CA/vienne"));
        Assert.DoesNotContain(
            "fr-CA",
            await web.ActAsync(async (db, _) => db.Entry(await db.Set<Page>().SingleAsync()).GetTranslations().Keys));
    }

    [Fact]
    public async Task Neither_a_part_of_a_complex_value_nor_a_slug_gives_away_another_languages_draft()
    {
        await using var web = await Web.StartAsync();
        var page = await web.AddAsync(new Story { Box = { Caption = "First" } }, null, "en:Vienna");
        await web.EditAsync<Page>(page, "en", "Box.Caption", "Secret");
        await web.EditAsync<Page>(page, "en", "Slug", "secret");

        await web.PublishAsync(page, "de");

        Assert.Equal("en Changed /vienna, de Published /vienna", await web.StatusAsync(page));
        Assert.Equal("First", await CaptionAsync());
        await web.PublishAsync(page, "en");
        Assert.Equal("Secret", await CaptionAsync());

        async Task<string> CaptionAsync() => (string)(await web.GetAsync("/api/v1/pages/de/vienna")).Json["fields"]["box"]["caption"];
    }

    [Theory, BothDatabases]
    public async Task A_page_can_be_offline_in_one_language_or_exist_in_one_alone_so_that_menus_differ(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        var inMenu = new PageSettings { IsInMenu = true };
        await web.AddAsync(inMenu with { IsHome = true }, null, "en:Home", "de:Start");
        var guide = await web.AddAsync(inMenu, null, "en:Guide", "de:Führer");
        var vienna = await web.AddAsync(guide, "en:Vienna", "de:Wien");
        await web.AddAsync(inMenu, null, "de:Impressum");

        await web.TreeAsync(tree => tree.UnpublishAsync(guide, ["de"]));

        Assert.Equal(["Home", "Guide"], (await web.GetAsync("/en/")).Texts("header nav a"));
        Assert.Equal(["Start", "Impressum"], (await web.GetAsync("/de")).Texts("header nav a"));
        Assert.Equal("404 Seite nicht gefunden", await web.SeeAsync("/de/fuehrer/wien"));
        Assert.Equal("404 Page not found", await web.SeeAsync("/en/impressum"));
        Assert.Equal("en Published /guide, de Offline", await web.StatusAsync(guide));

        await web.PublishAsync(guide, "de");
        Assert.Equal("en Published /guide/vienna, de Published /fuehrer/wien", await web.StatusAsync(vienna));
    }

    [Theory, BothDatabases]
    public async Task Components_are_shared_ordered_translated_and_placed_by_publication(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        var sale = await web.SaveAsync(new Banner { Title = "Sale" });
        var note = await web.SaveAsync(new TextComponent { Title = "Note", Body = "**Bold**" });
        var (a, b) = (await web.AddAsync(null, "en:A", "de:A"), await web.AddAsync(null, "en:B"));
        await web.TreeAsync(tree => tree.SetComponentsAsync(a, [note, sale, note]));
        await web.TreeAsync(tree => tree.SetComponentsAsync(b, [sale]));
        Assert.Empty((await web.GetAsync("/en/a")).Texts("section"));

        await web.PublishAsync(a, "en", "de");
        await web.PublishAsync(b, "en");
        await web.EditAsync<PageComponent>(sale, "de", "Title", "Angebot");

        Assert.Equal(["Note", "Angebot", "Note"], (await web.GetAsync("/de/a")).Texts("section h2"));
        Assert.Equal("Bold", (await web.GetAsync("/de/a")).Text("section strong"));
        Assert.Equal(["Saleon B"], (await web.GetAsync("/en/b")).Texts(".banner"));

        await web.ActAsync(
            async (db, _) => await db.Entry(await db.Set<TextComponent>().SingleAsync())
                .SetVisible("de", false).Context.SaveChangesAsync());
        Assert.Equal(["Angebot"], (await web.GetAsync("/de/a")).Texts("section h2"));
    }

    [Fact]
    public async Task Pages_components_and_templates_are_sources_of_units_whose_edits_go_to_the_draft()
    {
        await using var web = await Web.StartAsync();
        var page = await web.AddAsync(new Story { OpenGraphType = "article", Body = "Text" }, null, "en:Vienna", "de:Wien");
        await web.SaveAsync(new Banner { Title = "Sale" });
        var german = Language.Parse("de");

        var machine = new UnitEdit($"{page}/Story:Body", german, "Maschinentext") { State = TranslationState.Machine };
        Assert.True((await web.ActAsync((db, _) => db.GetContentSource<Page>().WriteAsync([machine], "machine"))).IsSaved);
        await web.EditAsync<Page>(page, "en", "Title", "Vienna now");

        var units = (await web.ActAsync((db, _) => db.GetContentSource<Page>().QueryAsync(new UnitQuery()))).Items;
        Assert.True(units.Single(unit => unit.Id == $"{page}/Title").IsOutdated(german));
        Assert.DoesNotContain(units, unit => unit.Id.Contains("OpenGraph"));
        Assert.Equal("Text", (await web.GetAsync("/de/wien")).Text("#body"));
        Assert.Equal("Maschinentext", (await web.GetAsync($"/de/_preview/{page}", "admin")).Text("#body"));
        var overview = await web.GetAsync("/koine/", "admin");
        Assert.Equal(["Page", "PageComponent", "SeoTemplate"], overview.Texts(".card h2"));
        Assert.Contains("Sale", (await web.GetAsync("/koine/texts?source=content/PageComponent&target=de", "admin")).Body);
    }
}
