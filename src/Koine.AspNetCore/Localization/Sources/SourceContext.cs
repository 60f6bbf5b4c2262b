using Microsoft.Extensions.Logging;

namespace Koine.AspNetCore.Localization;

/// <summary>What a source needs to know of the application.</summary>
internal sealed record SourceContext(
    IServiceProvider Services,
    LanguageSet Languages,
    TextScopes Scopes,
    string ContentRoot,
    ILogger Logger)
{
    public string PathOf(string path) => Path.GetFullPath(path, Path.GetFullPath(ContentRoot));
}
