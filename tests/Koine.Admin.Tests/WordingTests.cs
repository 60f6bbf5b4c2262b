using Koine.Admin.Wording;
using Koine.Checks;

namespace Koine.Admin.Tests;

public class WordingTests
{
    [Fact]
    public void Every_built_in_check_of_a_text_has_a_name_for_people()
    {
        var localizer = new EditorLocalizer();

        Assert.All(new Checker().Rules.OfType<MessageRule>(), rule => Assert.NotEqual(rule.Name, localizer.RuleName(rule.Name)));
    }

    [Fact]
    public async Task Findings_limits_and_bad_files_are_explained_in_the_editors_language()
    {
        await using var site = await Site.WithShopAsync();
        using var admin = await Caller.OfAsync(site, "admin");
        admin.Http.DefaultRequestHeaders.Add("Accept-Language", "de");
        var pay = await site.UnitAsync("checkout.pay");
        var version = pay[Language.Parse("de")].Version;
        var cell = new { unit = pay.Id, language = "de", version, forms = new { text = "Jetzt {betrag} verbindlich zahlen <b>" } };

        Assert.Matches("Die Tags .* opens <b>", (await admin.PostAsync("texts/check?source=shop", cell)).Text);
        Assert.Equal(
            "„checkout.pay“ hat 37 Zeichen, erlaubt sind aber nur 20. Kürzen Sie den Text.",
            (await admin.PostAsync("texts/save?source=shop", cell)).Message);
        Assert.Matches(
            "^Die Datei .*\nde.json:1:",
            (await admin.PostAsync("files/import?source=shop", Caller.Upload("de.json", "{\"a\": }"u8.ToArray()))).Message);
        Assert.Contains("Platzhalter", (await admin.GetAsync("texts/row?source=shop&target=de&unit=5")).Text);
    }
}
