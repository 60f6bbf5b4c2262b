using Microsoft.AspNetCore.Mvc.Localization;
using Microsoft.Extensions.Localization;

namespace Koine.AspNetCore.Localization;

/// <summary>Serves a localizer's text as HTML.</summary>
internal abstract class KoineHtmlLocalizer : IHtmlLocalizer, ITextLookup
{
    public abstract KoineStringLocalizer Core { get; }

    public LocalizedHtmlString this[string name] => Localize(Core, name, default);

    public LocalizedHtmlString this[string name, params object[] arguments] =>
        Localize(Core, name, new TextCall { Positional = arguments });

    public static IHtmlLocalizer Over(KoineStringLocalizer core) => new Fixed(core);

    public static LocalizedHtmlString Localize(KoineStringLocalizer core, string name, in TextCall call)
    {
        ArgumentNullException.ThrowIfNull(name);
        return new KoineHtmlString(core.View.Find(name, call).AsHtml, call);
    }

    public LocalizedString GetString(string name) => Core[name];

    public LocalizedString GetString(string name, params object[] arguments) => Core[name, arguments];

    public IEnumerable<LocalizedString> GetAllStrings(bool includeParentCultures) => Core.GetAllStrings(includeParentCultures);

    private sealed class Fixed(KoineStringLocalizer core) : KoineHtmlLocalizer
    {
        public override KoineStringLocalizer Core => core;
    }
}
