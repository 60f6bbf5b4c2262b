using Microsoft.AspNetCore.Http;

namespace Koine.AspNetCore.RequestLanguage;

/// <summary>One place in a request that can name its language.</summary>
internal abstract class LanguageSource
{
    /// <summary>The request headers that the answer depends on.</summary>
    public virtual IReadOnlyList<string> VaryBy => [];

    /// <summary>Returns null if the request names no language of the application here.</summary>
    public abstract ValueTask<Language?> ReadAsync(HttpContext context, RequestLanguageFeature request);

    /// <summary>Changes a URL so that this source reads the language from it; null if it cannot.</summary>
    public virtual PageUrl? Write(PageUrl page, Language language) => null;
}
