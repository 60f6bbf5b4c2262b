using Koine;
using Koine.AspNetCore;
using Koine.AspNetCore.RequestLanguage;

namespace Microsoft.AspNetCore.Http;

/// <summary>The language of a request, and links to its page in the other languages.</summary>
public static class RequestLanguageHttpContextExtensions
{
    /// <summary>The language that this request is served in.</summary>
    /// <exception cref="InvalidOperationException">The request has not passed <c>UseRequestLanguage</c>.</exception>
    public static Language GetLanguage(this HttpContext context) => RequestLanguageFeature.Require(context).Language;

    /// <summary>Links to the current path and query in every language that a link can lead to, in the order of the set.</summary>
    /// <exception cref="InvalidOperationException">The request has not passed <c>UseRequestLanguage</c>.</exception>
    public static IReadOnlyList<LanguageLink> GetLanguageLinks(this HttpContext context)
    {
        var request = RequestLanguageFeature.Require(context);
        var links = request.Options.Languages.Select(language => LanguageLinks.CreateToCurrent(request, language));
        return [.. links.OfType<LanguageLink>()];
    }

    /// <summary>A link to the current path and query, or to another page of the application, in one language.</summary>
    /// <param name="context">The current request.</param>
    /// <param name="language">A language of the set, in any spelling.</param>
    /// <param name="pathAndQuery">Another page, without path base and prefix, such as <c>/countries?q=a</c>.</param>
    /// <returns>Null if no link can select the language, as when it has no domain and domains are the only source.</returns>
    /// <exception cref="ArgumentException">The language is not in the set, or the path does not start with a slash.</exception>
    public static LanguageLink? GetLanguageLink(this HttpContext context, string language, string? pathAndQuery = null)
    {
        var request = RequestLanguageFeature.Require(context);
        if (pathAndQuery is not (null or ['/', ..]))
        {
            throw new ArgumentException($"'{pathAndQuery}' is not a path. Write it like '/countries?q=a'.", nameof(pathAndQuery));
        }

        var wanted = request.Options.Languages.Get(language);
        return pathAndQuery is null
            ? LanguageLinks.CreateToCurrent(request, wanted)
            : LanguageLinks.Create(request, wanted, request.Url.WithPathAndQuery(pathAndQuery));
    }
}
