using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Localization;
using HeaderNames = Microsoft.Net.Http.Headers.HeaderNames;

namespace Koine.AspNetCore.RequestLanguage;

internal sealed class CookieSource : ProviderSource
{
    private readonly CookieBuilder _cookie;

    public CookieSource(LanguageSet languages, Action<CookieBuilder>? configure)
        : this(languages, Describe(configure))
    {
    }

    private CookieSource(LanguageSet languages, CookieBuilder cookie)
        : base(languages, new CookieRequestCultureProvider { CookieName = NameOf(cookie) }, [HeaderNames.Cookie]) =>
        _cookie = cookie;

    public void Remember(HttpContext context, PathString pathBase, Language language)
    {
        var options = _cookie.Build(context);
        options.Path = _cookie.Path ?? (pathBase.HasValue ? pathBase.ToUriComponent() : "/");

        // The form of CookieRequestCultureProvider.MakeCookieValue, but with the whole tag: a culture's name can lack subtags.
        context.Response.Cookies.Append(NameOf(_cookie), $"c={language}|uic={language}", options);
    }

    private static string NameOf(CookieBuilder cookie) => cookie.Name ?? CookieRequestCultureProvider.DefaultCookieName;

    private static CookieBuilder Describe(Action<CookieBuilder>? configure)
    {
        // Essential, because it only records a choice that the user has just made.
        var cookie = new CookieBuilder { MaxAge = TimeSpan.FromDays(365), SameSite = SameSiteMode.Lax, IsEssential = true };
        configure?.Invoke(cookie);
        return cookie;
    }
}
