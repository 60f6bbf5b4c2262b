using System.Collections.Concurrent;
using Microsoft.Extensions.Localization;

namespace Koine.AspNetCore.Localization;

/// <summary>Keeps one localizer for each type and view.</summary>
internal sealed class KoineStringLocalizerFactory(TextLibrary library, TextScopes scopes) : IStringLocalizerFactory
{
    private readonly ConcurrentDictionary<Type, KoineStringLocalizer> _byType = [];
    private readonly ConcurrentDictionary<(string BaseName, string Location), KoineStringLocalizer> _byName = [];

    public KoineStringLocalizer Create(Type resourceSource)
    {
        ArgumentNullException.ThrowIfNull(resourceSource);
        return _byType.TryGetValue(resourceSource, out var known)
            ? known
            : _byType.GetOrAdd(resourceSource, new KoineStringLocalizer(library, scopes.Of(resourceSource)));
    }

    public KoineStringLocalizer Create(string baseName, string location)
    {
        ArgumentNullException.ThrowIfNull(baseName);
        ArgumentNullException.ThrowIfNull(location);
        return _byName.TryGetValue((baseName, location), out var known)
            ? known
            : _byName.GetOrAdd((baseName, location), new KoineStringLocalizer(library, scopes.Of(baseName, location)));
    }

    IStringLocalizer IStringLocalizerFactory.Create(Type resourceSource) => Create(resourceSource);

    IStringLocalizer IStringLocalizerFactory.Create(string baseName, string location) => Create(baseName, location);
}
