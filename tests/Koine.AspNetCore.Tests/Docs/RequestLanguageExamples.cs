namespace Koine.AspNetCore.Tests.Docs;

public class RequestLanguageExamples
{
    private readonly WebApplicationBuilder _builder = TestSite.CreateBuilder();

    [Fact]
    public async Task Set_up()
    {
        var builder = _builder;

        var languages = new LanguageSet("en", "de", "fr");
        builder.Services.AddRequestLanguage(languages, options => options
            .FromUrlPrefix()
            .FromCookie()
            .FromAcceptLanguage());

        var app = builder.Build();
        app.UseRequestLanguage();
        app.MapGet("/hello", (HttpContext context) => context.GetLanguage().NativeName);
        app.MapGet("/healthz", () => "ok").WithoutLanguagePrefix();

        await using var site = await TestSite.StartAsync(app);
        Assert.Equal("Deutsch", (await site.GetAsync("/de/hello")).Body);
        Assert.Equal("/fr/hello", (await site.GetAsync("/hello", "Accept-Language: fr-CH")).Location);
        Assert.Equal("ok", (await site.GetAsync("/healthz")).Body);
    }

    [Fact]
    public async Task Links_for_a_front_end()
    {
        _builder.Services.AddRequestLanguage(new LanguageSet("en", "de"), options => options.FromUrlPrefix(omitDefault: true));
        var app = _builder.Build();
        app.UseRequestLanguage();

        app.MapGet("/languages", (HttpContext context) =>
            context.GetLanguageLinks().Select(link => new { link.Language.Tag, link.SwitchUrl }));

        await using var site = await TestSite.StartAsync(app);
        Assert.Equal(
            """[{"tag":"en","switchUrl":"/languages"},{"tag":"de","switchUrl":"/de/languages"}]""",
            (await site.GetAsync("/de/languages")).Body);
    }
}
