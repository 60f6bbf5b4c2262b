using Microsoft.AspNetCore.Mvc;

namespace Koine.AspNetCore.Tests.RequestLanguage;

public class HeaderTests
{
    [Theory]
    [InlineData(true, "/de/throw", 500)]
    [InlineData(true, "/de/missing", 404)]
    [InlineData(false, "/de/throw", 500)]
    [InlineData(false, "/de/missing", 404)]
    public async Task An_error_page_keeps_language_and_URL_wherever_its_handler_stands(bool handlersFirst, string url, int status)
    {
        await using var site = await LanguageSite.StartAsync(options => options.FromUrlPrefix(), app =>
        {
            Action[] steps =
            [
                () => app.UseExceptionHandler("/error").UseStatusCodePagesWithReExecute("/error"),
                () => app.UseRequestLanguage(),
            ];
            Array.ForEach(handlersFirst ? steps : [steps[1], steps[0]], step => step());
            app.MapGet("/throw", string () => throw new InvalidOperationException());
            app.MapGet("/missing", () => Results.NotFound());
            app.MapGet("/error", (HttpContext context) =>
                $"{Language.Current} {context.Request.PathBase} {context.GetLanguageLink("fr").Url}");
        });

        var reply = await site.GetAsync(url);
        Assert.Equal((status, "de", $"de /de /fr{url[3..]}"), (reply.Status, reply.ContentLanguage, reply.Body));
    }

    [Theory]
    [InlineData("/de/throw?a=1", 500, "de /fr/throw?a=1")]
    [InlineData("/de/busy?a=1", 429, "de /fr/busy?a=1")]
    [InlineData("/throw", 500, "en /fr/throw")]
    [InlineData("/busy", 429, "en /fr/busy")]
    public async Task A_failure_in_earlier_middleware_gets_its_error_page_and_no_redirect(string url, int status, string body)
    {
        await using var site = await LanguageSite.StartAsync(options => options.FromUrlPrefix(), app =>
        {
            app.UseExceptionHandler("/error").UseStatusCodePagesWithReExecute("/error", "?code={0}");
            app.Use((context, next) => Path.GetFileName(context.Request.Path) switch
            {
                "throw" => throw new InvalidOperationException(),
                "busy" => Results.StatusCode(429).ExecuteAsync(context),
                _ => next(context),
            });
            app.UseRequestLanguage();
            app.MapGet("/error", (HttpContext context) => $"{Language.Current} {context.GetLanguageLink("fr").Url}");
        });

        var reply = await site.GetAsync(url);
        Assert.Equal((status, body), (reply.Status, reply.Body));
    }

    [Fact]
    public async Task Headers_survive_a_handler_that_clears_the_response()
    {
        await using var site = await LanguageSite.StartAsync(options => options.FromAcceptLanguage(), app =>
        {
            app.UseExceptionHandler(errors => errors.Run(context => context.Response.WriteAsync(context.GetLanguage().Tag)));
            app.UseRequestLanguage();
            app.MapGet("/throw", string () => throw new InvalidOperationException());
        });

        var reply = await site.GetAsync("/throw", "Accept-Language: de");
        Assert.Equal((500, "de", "de", "Accept-Language"), (reply.Status, reply.Body, reply.ContentLanguage, reply.Vary));
    }

    [Theory]
    [InlineData("Origin", "Origin,Accept-Language")]
    [InlineData("Origin, accept-language", "Origin, accept-language")]
    [InlineData("*", "*")]
    public async Task What_the_application_sets_is_kept(string vary, string expected)
    {
        await using var site = await LanguageSite.StartAsync(options => options.FromAcceptLanguage(), app =>
        {
            app.UseRequestLanguage();
            app.MapGet("/latin", (HttpResponse response) =>
            {
                response.Headers.Vary = vary;
                response.Headers.ContentLanguage = "la";
            });
        });

        var reply = await site.GetAsync("/latin");
        Assert.Equal(("la", expected), (reply.ContentLanguage, reply.Vary));
    }

    [Theory]
    [InlineData("/output-cached")]
    [InlineData("/response-cached")]
    public async Task The_server_caches_each_language_apart(string url)
    {
        await using var site = await LanguageSite.StartAsync(
            options => options.FromAcceptLanguage(),
            app =>
            {
                app.UseRequestLanguage().UseResponseCaching().UseOutputCache();
                app.MapGet("/output-cached", () => $"{Language.Current} {Guid.NewGuid()}").CacheOutput();
                app.MapControllers();
            },
            services => services.AddOutputCache().AddResponseCaching().AddControllers());

        var german = await site.GetAsync(url, "Accept-Language: de");
        Assert.StartsWith("fr ", (await site.GetAsync(url, "Accept-Language: fr")).Body);
        Assert.Equal(german.Body, (await site.GetAsync(url, "Accept-Language: de")).Body);
    }

    [Theory]
    [InlineData("/site.css")]
    [InlineData("/de/site.css")]
    public async Task A_static_file_has_no_language(string url)
    {
        using var folder = new TemporaryFolder();
        folder.Write("site.css", "p{}");
        var builder = TestSite.CreateBuilder(webRoot: folder.Root);
        builder.Services.AddRequestLanguage(new LanguageSet("en", "de"), options => options.FromUrlPrefix().FromAcceptLanguage());
        var app = builder.Build();
        app.UseRequestLanguage().UseStaticFiles();
        await using var site = await TestSite.StartAsync(app);

        var reply = await site.GetAsync(url);
        Assert.Equal(("p{}", null, null), (reply.Body, reply.ContentLanguage, reply.Vary));
        var missing = await site.GetAsync("/missing.css", "Accept-Language: de");
        Assert.Equal((404, "de", "Accept-Language"), (missing.Status, missing.ContentLanguage, missing.Vary));
    }
}

public class CachedController : ControllerBase
{
    [HttpGet("/response-cached")]
    [ResponseCache(Duration = 60)]
    public IActionResult Get() => Content($"{Language.Current} {Guid.NewGuid()}");
}
