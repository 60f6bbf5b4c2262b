using Microsoft.Extensions.Localization;

namespace Koine.AspNetCore.Localization;

/// <summary>What an application gets for <see cref="IStringLocalizer{T}"/>.</summary>
internal sealed class KoineStringLocalizer<T>(KoineStringLocalizerFactory factory) : IStringLocalizer<T>, ITextLookup
{
    public KoineStringLocalizer Core { get; } = factory.Create(typeof(T));

    public LocalizedString this[string name] => Core[name];

    public LocalizedString this[string name, params object[] arguments] => Core[name, arguments];

    public IEnumerable<LocalizedString> GetAllStrings(bool includeParentCultures) => Core.GetAllStrings(includeParentCultures);
}
