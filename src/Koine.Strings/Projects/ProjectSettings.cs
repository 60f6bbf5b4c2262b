namespace Koine.Strings;

/// <summary>What an administrator decides about a project.</summary>
public sealed record ProjectSettings
{
    /// <summary>The languages, in any spelling. The first is the default, in which the source texts are written.</summary>
    public required IReadOnlyList<string> Languages { get; init; }

    /// <summary>For a language, those to try before its parents and the default.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Fallbacks { get; init; } = new Dictionary<string, IReadOnlyList<string>>();

    /// <summary>Whether anyone may fetch the bundles.</summary>
    public bool IsPublic { get; init; }

    /// <summary>The project whose texts the bundles hold wherever this one has none.</summary>
    public string? Inherits { get; init; }

    /// <summary>Whether translations are published only once approved. Source texts need no approval.</summary>
    public bool ApprovedOnly { get; init; }

    /// <summary>Whether an empty string in an imported file is a translation. Otherwise it counts as missing.</summary>
    public bool KeepEmpty { get; init; }

    internal LanguageSet ToLanguageSet()
    {
        var languages = new LanguageSet(Languages);
        foreach (var (language, fallbacks) in Fallbacks)
        {
            languages.SetFallbacks(language, fallbacks);
        }

        return languages;
    }
}
