using System.Collections;
using System.Collections.Immutable;

namespace Koine;

/// <summary>The languages an application speaks, with their aliases and fallbacks. The first is the default.</summary>
/// <remarks>A set is safe to share between threads and may be changed while the application runs.</remarks>
public sealed class LanguageSet : IReadOnlyList<Language>
{
    private readonly Lock _changing = new();
    private volatile LanguageSetState _state;

    /// <summary>Creates a set from tags in any spelling. The first is the default language.</summary>
    /// <exception cref="ArgumentException">There is no language, a tag is malformed, or a language is listed twice.</exception>
    public LanguageSet(params IEnumerable<string> languages)
    {
        ArgumentNullException.ThrowIfNull(languages);
        ImmutableArray<Language> parsed = [.. languages.Select(tag => ParseArgument(tag, nameof(languages)))];
        if (parsed.IsEmpty)
        {
            throw new ArgumentException("Name at least one language. The first is the default.", nameof(languages));
        }

        if (parsed.GroupBy(language => language.WithScript).FirstOrDefault(group => group.Count() > 1) is { } repeated)
        {
            throw new ArgumentException($"The language '{repeated.First()}' is listed twice. Remove one spelling.", nameof(languages));
        }

        _state = new LanguageSetState(parsed, [], []);
    }

    /// <summary>The language of the original texts, and the last fallback of every other.</summary>
    public Language Default => _state.Languages[0];

    /// <summary>The language of the set that best serves the current UI culture, or else the default.</summary>
    public Language Current => Match(Language.Current?.Tag) ?? Default;

    /// <inheritdoc />
    public int Count => _state.Languages.Length;

    /// <summary>An object that is replaced whenever the set changes, to key caches by.</summary>
    internal LanguageSetState State => _state;

    /// <inheritdoc />
    public Language this[int index] => _state.Languages[index];

    /// <summary>Adds a language, unless the set has it already.</summary>
    /// <returns>This set.</returns>
    public LanguageSet Add(string language)
    {
        var added = ParseArgument(language, nameof(language));
        lock (_changing)
        {
            if (!_state.Languages.Any(existing => existing.WithScript == added.WithScript))
            {
                _state = new LanguageSetState(_state.Languages.Add(added), _state.Aliases.Remove(added), _state.Fallbacks);
            }
        }

        return this;
    }

    /// <summary>Makes <paramref name="alias"/> another name for a language of the set, such as <c>pt</c> for <c>pt-PT</c>.</summary>
    /// <returns>This set.</returns>
    public LanguageSet AddAlias(string alias, string language)
    {
        var name = ParseArgument(alias, nameof(alias));
        lock (_changing)
        {
            if (_state.Languages.Contains(name))
            {
                throw new ArgumentException($"'{name}' is a language of the set, so it cannot be an alias too.", nameof(alias));
            }

            _state = new LanguageSetState(_state.Languages, _state.Aliases.SetItem(name, Get(language)), _state.Fallbacks);
        }

        return this;
    }

    /// <summary>Sets the languages to try, in order, before the parents of <paramref name="language"/> and the default.</summary>
    /// <returns>This set.</returns>
    public LanguageSet SetFallbacks(string language, params IEnumerable<string> fallbacks)
    {
        lock (_changing)
        {
            var changed = _state.Fallbacks.SetItem(Get(language), [.. fallbacks.Select(Get)]);
            _state = new LanguageSetState(_state.Languages, _state.Aliases, changed);
        }

        return this;
    }

    /// <summary>
    /// Finds the language that <paramref name="language"/> is a name of: any spelling, an alias, or the tag with its likely
    /// script and region (<c>tr</c> for <c>tr-TR</c>). Use this to choose where text is written.
    /// </summary>
    /// <returns>Null if the set has no such language or the tag is malformed.</returns>
    public Language? Find(string? language) => language is null ? null : _state.Find(language);

    /// <summary>Like <see cref="Find"/>, but a language that the set lacks is an error.</summary>
    /// <exception cref="ArgumentException">The set has no such language.</exception>
    public Language Get(string language) => _state.Get(language);

    /// <summary>
    /// Finds the language that best serves a reader of <paramref name="language"/>: the same, its nearest parent, or another
    /// region's variety in the same script. Use this to choose what is shown.
    /// </summary>
    /// <returns>Null if no language comes close or the tag is malformed.</returns>
    public Language? Match(string? language) => language is null ? null : _state.Match(language);

    /// <summary>
    /// The languages to try for a reader of <paramref name="language"/>, in order: its <see cref="Match"/>, that language's
    /// configured fallbacks, its parents, the parents of the fallbacks, and the default.
    /// </summary>
    public IReadOnlyList<Language> GetFallbackChain(string language)
    {
        var state = _state;
        return state.Chain(state.Match(language) ?? state.Languages[0]);
    }

    /// <inheritdoc />
    public IEnumerator<Language> GetEnumerator() => ((IEnumerable<Language>)_state.Languages).GetEnumerator();

    /// <summary>Lists the tags, separated by commas.</summary>
    public override string ToString() => string.Join(", ", _state.Languages);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static Language ParseArgument(string tag, string parameterName)
    {
        try
        {
            return Language.Parse(tag);
        }
        catch (FormatException error)
        {
            throw new ArgumentException(error.Message, parameterName, error);
        }
    }
}
