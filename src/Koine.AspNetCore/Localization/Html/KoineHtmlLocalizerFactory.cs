using Microsoft.AspNetCore.Mvc.Localization;

namespace Koine.AspNetCore.Localization;

/// <summary>What an application gets for <see cref="IHtmlLocalizerFactory"/>.</summary>
internal sealed class KoineHtmlLocalizerFactory(KoineStringLocalizerFactory factory) : IHtmlLocalizerFactory
{
    public IHtmlLocalizer Create(Type resourceSource) => KoineHtmlLocalizer.Over(factory.Create(resourceSource));

    public IHtmlLocalizer Create(string baseName, string location) => KoineHtmlLocalizer.Over(factory.Create(baseName, location));
}
