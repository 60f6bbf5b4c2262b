using Microsoft.AspNetCore.OutputCaching;

namespace Koine.AspNetCore.RequestLanguage;

/// <summary>Adds the language to the keys of the output cache, which ignores <c>Vary</c>. It turns no caching on.</summary>
internal sealed class LanguageOutputCachePolicy : IOutputCachePolicy
{
    public ValueTask CacheRequestAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        if (context.HttpContext.Features.Get<RequestLanguageFeature>() is { IsChosen: true } request)
        {
            context.CacheVaryByRules.VaryByValues["koine-language"] = request.Language.Tag;
        }

        return ValueTask.CompletedTask;
    }

    public ValueTask ServeFromCacheAsync(OutputCacheContext context, CancellationToken cancellation) => ValueTask.CompletedTask;

    public ValueTask ServeResponseAsync(OutputCacheContext context, CancellationToken cancellation) => ValueTask.CompletedTask;
}
