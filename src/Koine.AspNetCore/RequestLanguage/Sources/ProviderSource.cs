using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Localization;

namespace Koine.AspNetCore.RequestLanguage;

/// <summary>Asks an ASP.NET Core culture provider, and matches its answer against the languages as they are now.</summary>
internal class ProviderSource(LanguageSet languages, IRequestCultureProvider provider, IReadOnlyList<string> varyBy) : LanguageSource
{
    public override IReadOnlyList<string> VaryBy => varyBy;

    public override async ValueTask<Language?> ReadAsync(HttpContext context, RequestLanguageFeature request)
    {
        var answer = await provider.DetermineProviderCultureResult(context);
        var tags = answer is null ? [] : answer.UICultures.Concat(answer.Cultures);
        var language = tags.Select(tag => languages.Match(tag.Value)).FirstOrDefault(match => match is not null);
        if (language is not null)
        {
            request.Provider = provider;
        }

        return language;
    }
}
