using Microsoft.AspNetCore.Mvc.Localization;

namespace Koine.AspNetCore.Localization;

/// <summary>What an application gets for <see cref="IHtmlLocalizer{TResource}"/>.</summary>
internal sealed class KoineHtmlLocalizer<T>(KoineStringLocalizerFactory factory) : KoineHtmlLocalizer, IHtmlLocalizer<T>
{
    public override KoineStringLocalizer Core { get; } = factory.Create(typeof(T));
}
