using System.Collections.Concurrent;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// An unchanging picture of the languages. Equal configurations share one instance, so a query plan can be keyed by it even
/// when an application builds a new <see cref="LanguageSet"/> for each context.
/// </summary>
internal sealed class LanguageSnapshot
{
    private static readonly ConcurrentDictionary<(string Configuration, LanguageSnapshot? Schema), LanguageSnapshot> Instances = new();

    private readonly ConcurrentDictionary<(string Tag, bool FallsBack), LanguageView> _views = new();
    private readonly LanguageSetState _state;

    private LanguageSnapshot(LanguageSetState state, LanguageSnapshot? schema)
    {
        _state = state;
        Schema = schema ?? this;
        Tags = [.. state.Languages.Select(language => language.Tag)];
        DefaultView = View(Default);
        SubstituteView = new LanguageView(this, Default, fallsBack: true) { IsSubstitute = true };
    }

    public IReadOnlyList<string> Tags { get; }

    public string Default => Tags[0];

    /// <inheritdoc cref="LanguageSource.Schema"/>
    public LanguageSnapshot Schema { get; }

    public LanguageView DefaultView { get; }

    /// <summary>The view for the current UI culture. A culture that the application does not speak means the default.</summary>
    public LanguageView AmbientView => Language.Current is { } current && _state.Match(current.Tag) is { } match
        ? View(match.Tag)
        : DefaultView;

    private LanguageView SubstituteView { get; }

    public static LanguageSnapshot Of(LanguageSetState state, LanguageSnapshot? schema)
    {
        var aliases = state.Aliases.Select(alias => $"{alias.Key}={alias.Value}");
        var fallbacks = state.Fallbacks.Select(chain => $"{chain.Key}>{string.Join('>', chain.Value.AsEnumerable())}");
        var configuration =
            $"{string.Join(',', state.Languages)} {string.Join(',', aliases.Concat(fallbacks).Order(StringComparer.Ordinal))}";
        return Instances.GetOrAdd((configuration, schema), key => new LanguageSnapshot(state, key.Schema));
    }

    public LanguageView View(string tag, bool fallsBack = true) =>
        _views.GetOrAdd((tag, fallsBack), static (key, snapshot) => new LanguageView(snapshot, key.Tag, key.FallsBack), this);

    /// <summary>The view for a language that the application asked for by name.</summary>
    public LanguageView RequestedView(string language)
    {
        if (_state.Match(language) is { } match)
        {
            return View(match.Tag);
        }

        Language.Parse(language);
        return SubstituteView;
    }

    /// <summary>The tag of the configured language with this name, or null.</summary>
    public string? Find(string language) => _state.Find(language)?.Tag;

    /// <summary>The tag of the configured language with this name. Text is never written to a merely similar language.</summary>
    public string Get(string language) => _state.Get(language).Tag;

    public IEnumerable<string> Chain(string tag) => _state.Chain(_state.Get(tag)).Select(language => language.Tag);
}
