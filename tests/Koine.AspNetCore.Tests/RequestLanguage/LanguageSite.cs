using System.Globalization;

namespace Koine.AspNetCore.Tests.RequestLanguage;

internal static class LanguageSite
{
    public const string FrenchCookie = "Cookie: .AspNetCore.Culture=c%3Dfr%7Cuic%3Dfr";

    /// <summary>Starts a site whose every path answers with its language and the path that routing saw, as in <c>de /x</c>.</summary>
    public static Task<TestSite> StartAsync(
        Action<RequestLanguageOptions>? sources,
        Action<WebApplication>? pipeline = null,
        Action<IServiceCollection>? services = null,
        LanguageSet? languages = null)
    {
        var builder = TestSite.CreateBuilder();
        builder.Services.AddRequestLanguage(languages ?? new LanguageSet("en", "de", "fr", "pt-BR", "zh-Hans", "ar"), sources);
        services?.Invoke(builder.Services);
        var app = builder.Build();
        (pipeline ?? (plain => plain.UseRequestLanguage()))(app);
        app.Map("/links/{**rest}", (HttpContext context) => string.Join(' ', context.GetLanguageLinks().Select(link => link.SwitchUrl)));
        app.Map("/{**path}", (string? path) => $"{CultureInfo.CurrentUICulture.Name} /{path}");
        return TestSite.StartAsync(app);
    }
}
