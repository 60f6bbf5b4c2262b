namespace Koine.AspNetCore.RequestLanguage;

/// <summary>Works out the URL at which the application's sources choose a given language.</summary>
internal static class LanguageLinks
{
    /// <summary>A link to the requested page. If the language lacks that page, a switcher leads to the home page instead.</summary>
    public static LanguageLink? CreateToCurrent(RequestLanguageFeature request, Language language)
    {
        var page = request.TranslatedUrls is null ? request.Url : request.TranslatedUrls.GetValueOrDefault(language);
        if (page is not null)
        {
            return Create(request, language, page);
        }

        var home = Create(request, language, request.Url.WithPathAndQuery("/"));
        return home is null ? null : new LanguageLink(language, url: null, home.SwitchUrl, home.IsCurrent);
    }

    /// <summary>Returns null if no link can select the language.</summary>
    public static LanguageLink? Create(RequestLanguageFeature request, Language language, PageUrl page)
    {
        var options = request.Options;
        var currentHost = request.Url.Host;
        var isCurrent = language == request.Language;
        var destination = FindDestination(options, language, page);
        var isSelectedByCookie = SourcesThatCount(options, language, page).Contains(options.Cookie);
        if (destination is null && !isSelectedByCookie && !isCurrent)
        {
            return null;
        }

        var target = destination ?? WithoutLanguage(options, page);
        var switchUrl = options.Cookie is null ? target : SwitchEndpoint.UrlOf(options, language, target);
        return new LanguageLink(language, destination?.ToLink(currentHost), switchUrl.ToLink(currentHost), isCurrent);
    }

    /// <summary>The page's URL in a language; null if no source can carry that language in the URL.</summary>
    public static PageUrl? FindDestination(RequestLanguageOptions options, Language language, PageUrl page)
    {
        var neutral = WithoutLanguage(options, page);
        foreach (var source in SourcesThatCount(options, language, page))
        {
            if (source.Write(neutral, language) is { } written)
            {
                // A query parameter that outranks the prefix would only be redirected to it.
                var needsPrefixToo = source == options.Query && options.UrlPrefix is not null;
                return needsPrefixToo ? options.UrlPrefix?.Write(written, language) : written;
            }
        }

        return null;
    }

    public static PageUrl WithoutLanguage(RequestLanguageOptions options, PageUrl page) =>
        page with { Prefix = default, Query = options.Query?.Remove(page.Query) ?? page.Query };

    // On another language's domain, the sources after the domain are never asked.
    private static IEnumerable<LanguageSource> SourcesThatCount(RequestLanguageOptions options, Language language, PageUrl page)
    {
        foreach (var source in options.Sources)
        {
            yield return source;
            if (source is DomainSource domains && domains.LanguageOf(page.Host) is { } owner && owner != language)
            {
                yield break;
            }
        }
    }
}
