using System.Collections.Concurrent;
using System.Globalization;
using Microsoft.Extensions.Localization;

namespace Koine.AspNetCore.Localization;

/// <summary>The text of one type or view, in the current UI culture.</summary>
internal sealed class KoineStringLocalizer(TextLibrary library, TextScope scope, string? context = null) : IStringLocalizer, ITextLookup
{
    private const int MaxContexts = 1000;

    private ReaderViews _views = new(library, scope, context);
    private ConcurrentDictionary<string, KoineStringLocalizer>? _contexts;

    public KoineStringLocalizer Core => this;

    public ReaderView View
    {
        get
        {
            var views = _views;
            if (!views.AreCurrent)
            {
                _views = views = new ReaderViews(library, scope, context);
            }

            return views.For(CultureInfo.CurrentUICulture);
        }
    }

    public LocalizedString this[string name]
    {
        get
        {
            ArgumentNullException.ThrowIfNull(name);
            return View.Find(name).Plain;
        }
    }

    public LocalizedString this[string name, params object[] arguments] => Localize(name, new TextCall { Positional = arguments });

    public LocalizedString Localize(string name, in TextCall call)
    {
        ArgumentNullException.ThrowIfNull(name);
        return View.Find(name, call).Localize(call);
    }

    public KoineStringLocalizer InContext(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        var contexts = LazyInitializer.EnsureInitialized(ref _contexts);
        if (contexts.TryGetValue(name, out var known))
        {
            return known;
        }

        var localizer = new KoineStringLocalizer(library, scope, name);
        return contexts.Count < MaxContexts ? contexts.GetOrAdd(name, localizer) : localizer;
    }

    public IEnumerable<LocalizedString> GetAllStrings(bool includeParentCultures)
    {
        var view = View;
        return view.Names(includeParentCultures).Select(name => view.Find(name).Plain);
    }
}
