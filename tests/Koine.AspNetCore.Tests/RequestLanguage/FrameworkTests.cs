using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;

namespace Koine.AspNetCore.Tests.RequestLanguage;

public class FrameworkTests
{
    [Theory]
    [InlineData(true, "/shop/de", "")]
    [InlineData(false, "/shop", "?lang=de")]
    public async Task Links_and_redirects_keep_the_language_in_minimal_APIs_MVC_and_Razor_Pages(bool byPrefix, string start, string end)
    {
        await using var site = await StartAsync(options => _ = byPrefix ? options.FromUrlPrefix() : options.FromQuery());

        Assert.Equal($"{start}/minimal{end}", (await site.GetAsync($"{start}/minimal{end}")).Body);
        Assert.Equal($"{start}/Welcome{end}", (await site.GetAsync($"{start}/Visit/Leave{end}")).Location);
        Assert.Contains($"""<a href="{start}/Visit/Leave{end}">Leave</a>""", (await site.GetAsync($"{start}/Welcome{end}")).Body);
    }

    [Fact]
    public async Task A_generated_link_that_names_a_language_keeps_that_one()
    {
        await using var site = await StartAsync(options => options.FromQuery());
        Assert.Contains("""<a href="/Welcome?lang=en#top">English</a>""", (await site.GetAsync("/Welcome?lang=de")).Body);
    }

    [Fact]
    public async Task An_attribute_frees_an_action_from_the_prefix()
    {
        await using var site = await StartAsync(options => options.FromUrlPrefix());
        Assert.Equal(204, (await site.GetAsync("/Visit/Ping")).Status);
    }

    [Fact]
    public async Task Tag_helpers_render_direction_alternates_and_the_switcher()
    {
        await using var site = await StartAsync(options => options.FromUrlPrefix());
        var html = WebUtility.HtmlDecode((await site.GetAsync("/ar/Welcome?q=1")).Body);

        Assert.Contains("""<html lang="ar" dir="rtl">""", html);
        Assert.Contains($"""<link href="{site.Origin}/de/Welcome?q=1" hreflang="de" rel="alternate">""", html);
        Assert.Contains("""<ul class="languages"><li><a href="/en/Welcome?q=1" hreflang="en" lang="en"><bdi>English</bdi>""", html);
        Assert.Contains("""<a aria-current="true" href="/ar/Welcome?q=1" hreflang="ar" lang="ar"><bdi>العربية</bdi></a>""", html);
    }

    [Fact]
    public async Task With_a_cookie_alone_there_are_no_alternates_and_crawlers_are_kept_off_the_switcher()
    {
        await using var site = await StartAsync(options => options.FromCookie());
        var html = (await site.GetAsync("/Welcome?q=\"><b>")).Body;

        Assert.Contains("""<html lang="en" dir="ltr">""", html);
        Assert.DoesNotContain("<link", html);
        Assert.DoesNotContain("<b>", html);
        Assert.Matches("""href="/_language\?language=de&amp;returnUrl=[^"]+" hreflang="de" lang="de" rel="nofollow">""", html);
    }

    [Theory]
    [InlineData("", "/")]
    [InlineData("/shop", "/shop")]
    public async Task A_sign_in_holds_in_every_language_and_a_prefix_opens_no_way_around_authorization(string pathBase, string cookiePath)
    {
        await using var site = await LanguageSite.StartAsync(
            options => options.FromUrlPrefix(),
            app =>
            {
                app.UsePathBase("/shop").UseRequestLanguage().UseAuthentication().UseAuthorization();
                app.MapGet("/sign-in", (HttpContext context) => context.SignInAsync(new ClaimsPrincipal(new ClaimsIdentity("test"))));
                app.MapGet("/members", () => "welcome").RequireAuthorization();
            },
            services => services.AddAuthorization().AddAuthentication().AddCookie());

        Assert.StartsWith($"{site.Origin}{pathBase}/fr/Account/Login", (await site.GetAsync($"{pathBase}/fr/members")).Location);
        var cookie = (await site.GetAsync($"{pathBase}/de/sign-in")).SetCookie.Split("; ");
        Assert.Contains($"path={cookiePath}", cookie);
        Assert.Equal("welcome", (await site.GetAsync($"{pathBase}/fr/members", $"Cookie: {cookie[0]}")).Body);
    }

    [Fact]
    public async Task Without_UseAuthorization_a_protected_endpoint_stays_closed()
    {
        await using var site = await LanguageSite.StartAsync(
            options => options.FromUrlPrefix(),
            app =>
            {
                app.UseRequestLanguage();
                app.MapGet("/members", () => "welcome").RequireAuthorization();
            },
            services => services.AddAuthorization().AddAuthentication().AddCookie());

        Assert.Equal(500, (await site.GetAsync("/fr/members")).Status);
    }

    private static Task<TestSite> StartAsync(Action<RequestLanguageOptions> sources)
    {
        var builder = TestSite.CreateBuilder();
        builder.Services.AddRequestLanguage(new LanguageSet("en", "de", "ar"), sources);
        builder.Services.AddMvc();
        var app = builder.Build();
        app.UsePathBase("/shop");
        app.UseRequestLanguage();
        app.MapGet("/minimal", (HttpContext context, LinkGenerator links) => links.GetPathByName(context, "minimal")).WithName("minimal");
        app.MapDefaultControllerRoute();
        app.MapRazorPages();
        return TestSite.StartAsync(app);
    }
}

public class VisitController : Controller
{
    public IActionResult Leave() => RedirectToPage("/Welcome");

    [WithoutLanguagePrefix]
    public IActionResult Ping() => NoContent();
}
