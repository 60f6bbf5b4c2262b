using Microsoft.AspNetCore.Http;

namespace Koine.AspNetCore.RequestLanguage;

internal sealed class UrlPrefixSource(LanguageSet languages, bool omitDefault, IReadOnlyList<PathString> pathsWithoutPrefix)
    : LanguageSource
{
    /// <summary>Moves a language at the start of the path into the URL's prefix.</summary>
    public PageUrl Split(PageUrl url)
    {
        if (url.Path.Value is not { Length: > 1 } path || IsListed(url.Path))
        {
            return url;
        }

        var end = path.IndexOf('/', 1);
        var prefix = end < 0 ? path : path[..end];
        return Recognize(prefix[1..]) is null
            ? url
            : url with { Prefix = new PathString(prefix), Path = new PathString(path[prefix.Length..]) };
    }

    /// <summary>Tells whether the application serves this request under any prefix or none, with no redirect.</summary>
    public bool IsOptional(HttpContext context, PageUrl url) =>
        IsListed(url.Path) || context.GetEndpoint()?.Metadata.GetMetadata<WithoutLanguagePrefixAttribute>() is not null;

    public override ValueTask<Language?> ReadAsync(HttpContext context, RequestLanguageFeature request)
    {
        if (request.Url.Prefix.Value is ['/', .. var segment])
        {
            return new(Recognize(segment));
        }

        return new(omitDefault && !IsOptional(context, request.Url) ? languages.Default : null);
    }

    public override PageUrl Write(PageUrl page, Language language)
    {
        var bare = page with { Prefix = PathString.Empty };

        // Without its prefix, the English page /en/de/x would be the German page /x.
        var canOmit = omitDefault && language == languages.Default && !Split(bare).Prefix.HasValue;
        return canOmit ? bare : page with { Prefix = new PathString("/" + language.Tag) };
    }

    private bool IsListed(PathString path) => pathsWithoutPrefix.Any(listed => path.StartsWithSegments(listed));

    private Language? Recognize(string segment)
    {
        if (languages.Find(segment) is { } named)
        {
            return named;
        }

        // /de-AT is served by German, but /de-facto is a page, although BCP 47 would read "facto" as a variant.
        var hasVariant = segment.Split('-', '_', '@').Any(subtag => subtag.Length is 1 or > 4);
        return hasVariant ? null : languages.Match(segment);
    }
}
