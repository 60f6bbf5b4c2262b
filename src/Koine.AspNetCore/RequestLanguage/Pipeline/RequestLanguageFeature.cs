using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Localization;

namespace Koine.AspNetCore.RequestLanguage;

/// <summary>What is known of one request's language. It outlives a re-execution, so an error page keeps language and URL.</summary>
internal sealed class RequestLanguageFeature(RequestLanguageOptions options, PageUrl url)
{
    public RequestLanguageOptions Options => options;

    /// <summary>The URL as it was requested.</summary>
    public PageUrl Url => url;

    public Language Language { get; set; } = options.Languages.Default;

    public bool IsChosen { get; private set; }

    /// <summary>Whether the pipeline is running again, for an error page. A redirect would then hide the error.</summary>
    public bool IsReExecuted { get; set; }

    /// <summary>The source that named the language, or null if the default serves.</summary>
    public LanguageSource? Source { get; private set; }

    public IRequestCultureProvider? Provider { get; set; }

    /// <summary>The headers of every source that was asked: a different value in any of them could have changed the language.</summary>
    public List<string> VaryBy { get; } = [];

    /// <summary>For a page whose path is translated: where it is in each language that has it.</summary>
    public IReadOnlyDictionary<Language, PageUrl>? TranslatedUrls { get; set; }

    public static RequestLanguageFeature Require(HttpContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        return context.Features.Get<RequestLanguageFeature>() ?? throw new InvalidOperationException(
            "This request has no language yet. Call app.UseRequestLanguage() before the middleware or endpoint that asks for it.");
    }

    public async ValueTask ChooseAsync(HttpContext context)
    {
        // Set first, so that a provider that throws is not asked again for the error page.
        IsChosen = true;
        foreach (var source in options.Sources)
        {
            VaryBy.AddRange(source.VaryBy);
            if (await source.ReadAsync(context, this) is { } language)
            {
                Language = language;
                Source = source;
                return;
            }
        }
    }
}
