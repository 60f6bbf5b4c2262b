using Microsoft.AspNetCore.Mvc.Localization;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Koine.AspNetCore.Localization;

/// <summary>The text of the view that it is injected into, named as the framework's view localizer names it.</summary>
internal sealed class KoineViewLocalizer(KoineStringLocalizerFactory factory, string applicationName)
    : KoineHtmlLocalizer, IViewLocalizer, IViewContextAware
{
    private KoineStringLocalizer? _core;

    public override KoineStringLocalizer Core => _core ?? throw new InvalidOperationException(
        "An IViewLocalizer works only in a view that gets it by @inject. Elsewhere, use IHtmlLocalizer<T> or IStringLocalizer<T>.");

    public void Contextualize(ViewContext viewContext)
    {
        ArgumentNullException.ThrowIfNull(viewContext);
        var path = string.IsNullOrEmpty(viewContext.ExecutingFilePath) ? viewContext.View.Path : viewContext.ExecutingFilePath;
        var name = Path.ChangeExtension(path, null).Replace('/', '.').Replace('\\', '.').TrimStart('.');
        _core = factory.Create($"{applicationName}.{name}", applicationName);
    }
}
