using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace Koine;

/// <summary>What a <see cref="LanguageSet"/> holds at one moment. A change makes a new state, and so drops all cached answers.</summary>
internal sealed class LanguageSetState(
    ImmutableArray<Language> languages,
    ImmutableDictionary<Language, Language> aliases,
    ImmutableDictionary<Language, Language[]> fallbacks)
{
    // Tags arrive in request headers, so the cache must not grow with what strangers send.
    private const int MaxCachedTags = 1000;

    private readonly ConcurrentDictionary<string, Language?> _matches = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, Language?> _finds = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<Language, IReadOnlyList<Language>> _chains = new();

    public ImmutableArray<Language> Languages => languages;

    public ImmutableDictionary<Language, Language> Aliases => aliases;

    public ImmutableDictionary<Language, Language[]> Fallbacks => fallbacks;

    public Language? Find(string tag) => _finds.TryGetValue(tag, out var found) ? found : Remember(_finds, tag, Same);

    public Language Get(string language) =>
        Find(language ?? "") ?? throw new ArgumentException(
            $"'{language}' is not one of the configured languages ({string.Join(", ", languages)}). " +
            "Use one of them, or add it to the LanguageSet.",
            nameof(language));

    public Language? Match(string tag) => _matches.TryGetValue(tag, out var match) ? match : Remember(_matches, tag, Closest);

    public IReadOnlyList<Language> Chain(Language language) =>
        _chains.GetOrAdd(language, static (key, state) => state.BuildChain(key), this);

    private static Language? Remember(ConcurrentDictionary<string, Language?> cache, string tag, Func<Language, Language?> resolve)
    {
        if (!Language.TryParse(tag, out var requested))
        {
            return null;
        }

        var result = resolve(requested);
        if (cache.Count < MaxCachedTags)
        {
            cache[tag] = result;
        }

        return result;
    }

    private Language? Same(Language requested) =>
        Spelled(requested) ?? languages.FirstOrDefault(language => language.Maximized == requested.Maximized);

    private Language? Spelled(Language requested) =>
        languages.FirstOrDefault(language => language == requested)
        ?? aliases.GetValueOrDefault(requested)
        ?? languages.FirstOrDefault(language => language.WithScript == requested.WithScript);

    private Language? Closest(Language requested) =>
        Same(requested)
        ?? ConfiguredParents(requested).FirstOrDefault()
        ?? Sibling(requested);

    private IEnumerable<Language> ConfiguredParents(Language language) => language.Parents.Select(Spelled).OfType<Language>();

    // The last resort: another region's variety in the same script, the one with the nearest common parent first.
    private Language? Sibling(Language requested)
    {
        foreach (var ancestor in requested.Parents.Prepend(requested))
        {
            var descendant = Same(ancestor)
                ?? languages.FirstOrDefault(language =>
                    language.Script == ancestor.Script && language.Parents.Any(parent => parent.WithScript == ancestor.WithScript));
            if (descendant is not null)
            {
                return descendant;
            }
        }

        return null;
    }

    private ImmutableArray<Language> BuildChain(Language language)
    {
        var configured = fallbacks.GetValueOrDefault(language, []);
        Language[] chain =
        [
            language,
            .. configured,
            .. ConfiguredParents(language),
            .. configured.SelectMany(ConfiguredParents),
            languages[0],
        ];
        return [.. chain.Distinct()];
    }
}
