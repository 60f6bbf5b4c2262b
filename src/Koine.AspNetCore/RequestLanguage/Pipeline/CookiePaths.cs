using Microsoft.AspNetCore.Http;

namespace Koine.AspNetCore.RequestLanguage;

/// <summary>
/// ASP.NET Core scopes its sign-in, antiforgery and TempData cookies to the path base. With the language in the path base, a
/// user who switched languages would be signed out, so those cookies are widened to the application's own path base.
/// </summary>
internal static class CookiePaths
{
    public static void WidenWhenResponseStarts(HttpResponse response, PageUrl url) =>
        response.OnStarting(() =>
        {
            if (response.Headers.SetCookie.Count > 0)
            {
                response.Headers.SetCookie = response.Headers.SetCookie.Select(cookie => Widen(cookie ?? "", url)).ToArray();
            }

            return Task.CompletedTask;
        });

    private static string Widen(string cookie, PageUrl url)
    {
        var narrow = $" path={url.PathBase.Add(url.Prefix).ToUriComponent()}";
        var wide = $" path={(url.PathBase.HasValue ? url.PathBase.ToUriComponent() : "/")}";
        var attributes = cookie.Split(';').Select(part => part.Equals(narrow, StringComparison.OrdinalIgnoreCase) ? wide : part);
        return string.Join(';', attributes);
    }
}
