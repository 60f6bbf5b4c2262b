using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Localization;
using Microsoft.Net.Http.Headers;

namespace Koine.AspNetCore.RequestLanguage;

internal sealed class AcceptLanguageSource(LanguageSet languages)
    : ProviderSource(languages, new WeightedProvider(), [HeaderNames.AcceptLanguage])
{
    // ASP.NET Core's own provider cuts the list at three before sorting it, and offers languages that q=0 refuses.
    private sealed class WeightedProvider : AcceptLanguageHeaderRequestCultureProvider
    {
        private const int MaxLanguagesToTry = 20;

        public override Task<ProviderCultureResult?> DetermineProviderCultureResult(HttpContext httpContext)
        {
            var wanted = httpContext.Request.GetTypedHeaders().AcceptLanguage
                .Where(entry => entry.Quality is not 0)
                .OrderByDescending(entry => entry.Quality ?? 1)
                .Take(MaxLanguagesToTry)
                .Select(entry => entry.Value);
            return Task.FromResult<ProviderCultureResult?>(new ProviderCultureResult([], [.. wanted]));
        }
    }
}
