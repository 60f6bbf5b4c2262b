using Microsoft.AspNetCore.Mvc.Filters;

namespace Koine.AspNetCore.RequestLanguage;

/// <summary>Puts back the <c>Vary</c> header that <c>[ResponseCache]</c> removes, in time for the response caching middleware.</summary>
internal sealed class LanguageHeadersFilter : IAlwaysRunResultFilter
{
    public void OnResultExecuting(ResultExecutingContext context)
    {
        if (context.HttpContext.Features.Get<RequestLanguageFeature>() is { IsChosen: true } request)
        {
            LanguageHeaders.Write(context.HttpContext.Response, request);
        }
    }

    public void OnResultExecuted(ResultExecutedContext context)
    {
    }
}
