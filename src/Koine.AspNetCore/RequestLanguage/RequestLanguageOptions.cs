using Koine.AspNetCore.RequestLanguage;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Localization;

namespace Koine.AspNetCore;

/// <summary>
/// Says where a request's language comes from. Sources are asked in the order they are added; the first that names a language
/// of the application wins, and the default language serves when none does.
/// </summary>
public sealed class RequestLanguageOptions
{
    private readonly List<LanguageSource> _sources = [];
    private readonly List<PathString> _pathsWithoutPrefix = [];

    internal RequestLanguageOptions(LanguageSet languages) => Languages = languages;

    /// <summary>Where the switcher's links go to have the cookie set. Served only with <see cref="FromCookie"/>.</summary>
    public PathString SwitchPath { get; set; } = "/_language";

    internal LanguageSet Languages { get; }

    internal IReadOnlyList<LanguageSource> Sources => _sources;

    internal UrlPrefixSource? UrlPrefix { get; private set; }

    internal DomainSource? Domain { get; private set; }

    internal QuerySource? Query { get; private set; }

    internal CookieSource? Cookie { get; private set; }

    /// <summary>Reads the first path segment, as in <c>/de/countries</c>. Routes are written without it, and links keep it.</summary>
    /// <param name="omitDefault">
    /// If true, a URL without a prefix is in the default language. If false, it is redirected to the language that the
    /// other sources choose.
    /// </param>
    /// <returns>These options.</returns>
    public RequestLanguageOptions FromUrlPrefix(bool omitDefault = false)
    {
        UrlPrefix = AddOnce(new UrlPrefixSource(Languages, omitDefault, _pathsWithoutPrefix), nameof(FromUrlPrefix));
        return this;
    }

    /// <summary>Serves a host, such as <c>example.de</c>, in one language. Links go to the first host named for a language.</summary>
    /// <returns>These options.</returns>
    /// <exception cref="ArgumentException">The host is malformed or named twice, or the language is not in the set.</exception>
    public RequestLanguageOptions FromDomain(string host, string language)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(host);
        Domain ??= AddOnce(new DomainSource(), nameof(FromDomain));
        Domain.Add(host, Languages.Get(language));
        return this;
    }

    /// <summary>Reads a query parameter, as in <c>?lang=de</c>. Links that routing generates keep it.</summary>
    /// <returns>These options.</returns>
    public RequestLanguageOptions FromQuery(string name = "lang")
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Query = AddOnce(new QuerySource(Languages, name), nameof(FromQuery));
        return this;
    }

    /// <summary>Reads ASP.NET Core's culture cookie, which the language switcher then sets.</summary>
    /// <param name="configure">Changes the cookie's name, domain, lifetime and so on.</param>
    /// <returns>These options.</returns>
    public RequestLanguageOptions FromCookie(Action<CookieBuilder>? configure = null)
    {
        Cookie = AddOnce(new CookieSource(Languages, configure), nameof(FromCookie));
        return this;
    }

    /// <summary>Reads the browser's <c>Accept-Language</c> header.</summary>
    /// <returns>These options.</returns>
    public RequestLanguageOptions FromAcceptLanguage()
    {
        AddOnce(new AcceptLanguageSource(Languages), nameof(FromAcceptLanguage));
        return this;
    }

    /// <summary>Asks any ASP.NET Core culture provider, such as one that reads the user's profile.</summary>
    /// <param name="provider">The provider. It may answer in any spelling.</param>
    /// <param name="varyBy">The request headers that its answer depends on, for the <c>Vary</c> header.</param>
    /// <returns>These options.</returns>
    public RequestLanguageOptions From(IRequestCultureProvider provider, params IEnumerable<string> varyBy)
    {
        ArgumentNullException.ThrowIfNull(provider);
        _sources.Add(new ProviderSource(Languages, provider, [.. varyBy]));
        return this;
    }

    /// <summary>
    /// Serves these paths, and all below them, without redirecting to a language prefix. A path listed here is never taken
    /// for a prefix itself, so <c>/it</c> can be a page of a site that speaks Italian.
    /// </summary>
    /// <returns>These options.</returns>
    public RequestLanguageOptions WithoutLanguagePrefix(params IEnumerable<string> paths)
    {
        ArgumentNullException.ThrowIfNull(paths);
        foreach (var path in paths)
        {
            var trimmed = path.TrimEnd('/');
            if (!trimmed.StartsWith('/'))
            {
                throw new ArgumentException($"'{path}' is not a path below the root. Write it like '/api'.", nameof(paths));
            }

            _pathsWithoutPrefix.Add(new PathString(trimmed));
        }

        return this;
    }

    private TSource AddOnce<TSource>(TSource source, string method)
        where TSource : LanguageSource
    {
        if (_sources.OfType<TSource>().Any())
        {
            throw new InvalidOperationException($"{method} is called twice. Keep the call that is at the right place in the order.");
        }

        _sources.Add(source);
        return source;
    }
}
