namespace Koine.Pages.Tests;

public class TranslatingTests
{
    [Fact]
    public async Task Pages_and_components_are_exported_and_filled_by_a_machine_like_any_content()
    {
        var setup = new Setup { Services = services => services.AddKoineMachineTranslation(_ => new Shouter()) };
        await using var web = await Web.StartAsync(setup);
        var banner = await web.SaveAsync(new Banner { Title = "Sale" });
        var page = await web.AddAsync(new Story { Body = "A fine day" }, null, "en:Vienna");
        await web.TreeAsync(tree => tree.SetComponentsAsync(page, [banner]));
        var machine = web.Services.GetRequiredService<IMachineTranslationService>();
        var request = new FillRequest(Language.Parse("de"), "machine");

        await web.ActAsync((db, _) => machine.FillAsync(db.GetContentSource<Page>(), request));
        await web.ActAsync((db, _) => machine.FillAsync(db.GetContentSource<PageComponent>(), request));

        var export = await web.GetAsync("/koine/files/export?source=content/Page&in=de&format=po", "admin");
        Assert.Contains("msgid \"A fine day\"\nmsgstr \"A FINE DAY\"", export.Body);
        Assert.Equal(404, (await web.GetAsync("/de/vienna")).Status);

        await web.PublishAsync(page, "de");
        var shown = await web.GetAsync("/de/vienna");
        Assert.Equal(("200 VIENNA", "A FINE DAY", "SALE"), (shown.Summary, shown.Text("#body"), shown.Text(".banner h2")));
    }

    private sealed class Shouter : IMachineTranslator
    {
        public string Name => "Shouter";

        public Task<IReadOnlyList<string>> TranslateAsync(MachineTranslationRequest request, CancellationToken cancellationToken) =>
            Task.FromResult<IReadOnlyList<string>>([.. request.Texts.Select(text => text.ToUpperInvariant())]);
    }
}
