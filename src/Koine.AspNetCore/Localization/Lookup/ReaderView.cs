using System.Collections.Concurrent;

namespace Koine.AspNetCore.Localization;

/// <summary>The text of one localizer for readers of one language. Each key is resolved on first use and then remembered.</summary>
internal sealed class ReaderView
{
    // Keys can come from user input, which must not be able to fill the memory.
    private const int MaxUnknownKeys = 5_000;
    private const int MaxUnknownKeyLength = 2_000;

    private readonly ConcurrentDictionary<string, ResolvedText> _resolved = new(concurrencyLevel: 1, capacity: 31);
    private readonly TextLibrary _library;
    private readonly TextScope _scope;
    private readonly string? _context;
    private readonly Language _reader;
    private readonly bool _readsDefault;
    private readonly List<TextLayer> _layers = [];
    private int _unknownCount;

    public ReaderView(TextLibrary library, TextScope scope, string? context, Language reader)
    {
        _library = library;
        _scope = scope;
        _context = context;
        _reader = reader;

        var defaultLanguage = library.Languages.Default;
        var tables = library.Sources.Select(source => source.Table).ToList();
        var order = ReadingOrder.For(reader, library.Languages, tables);
        List<Language> defaults = [defaultLanguage, .. tables.Select(table => table.Configured?.Default).OfType<Language>()];
        _readsDefault = reader.Code == defaultLanguage.Code && reader.Script == defaultLanguage.Script;

        IEnumerable<TextSheet?> Own(Language language) =>
            tables.SelectMany(table => scope.Namespaces.Select(name => table.Find(name, language)));
        IEnumerable<TextSheet?> Shared(Language language) =>
            tables.SelectMany(table => table.SharedNamespaces.Select(name => table.Find(name, language)));

        _layers.Add(TextLayer.Build(context, order, defaults, Own, scope.Resources));
        if (context is null)
        {
            // PO files made for Orchard Core's localizer give a type's text its full name as the context.
            _layers.Add(TextLayer.Build(scope.FullName, order, defaults, Shared, resources: null));
        }

        _layers.Add(TextLayer.Build(context, order, defaults, Shared, resources: null));
    }

    public ResolvedText Find(string name) => _resolved.TryGetValue(name, out var text) ? text : Add(name, default);

    public ResolvedText Find(string name, in TextCall call) => _resolved.TryGetValue(name, out var text) ? text : Add(name, call);

    public IEnumerable<string> Names(bool includeFallbacks) => _layers
        .SelectMany(layer => (includeFallbacks ? layer.Own.Concat(layer.Default) : layer.Exact)
            .SelectMany(sheet => sheet.Names(layer.Context)))
        .Distinct();

    private ResolvedText Add(string name, in TextCall call)
    {
        var (candidates, isTranslated) = Resolve(name);
        var isKnown = candidates.Count > 0;
        var isMissing = !isKnown || !(isTranslated || _readsDefault);
        if (isMissing)
        {
            var key = new MissingKey(_scope, name, _context, call.Source ?? name, call.SourcePlural);
            _library.Missing.Report(key, _reader, isKnown, _readsDefault);
        }

        var text = new ResolvedText(name, [.. candidates], isMissing && _library.MarksMissing, _library);
        var isKept = isKnown
            || (name.Length <= MaxUnknownKeyLength && _unknownCount < MaxUnknownKeys && Interlocked.Increment(ref _unknownCount) > 0);
        return isKept ? _resolved.GetOrAdd(name, text) : text;
    }

    // A key belongs to the first layer that has it: another owner's "Title" is another message. Where the key is its own source
    // text, though, equal keys are equal messages, and a later layer's translation is better than none.
    private (List<LocalText> Candidates, bool IsTranslated) Resolve(string name)
    {
        List<LocalText> untranslated = [];
        foreach (var layer in _layers)
        {
            List<LocalText> own = [.. layer.FindOwn(name)];
            List<LocalText> defaults = [.. layer.FindDefault(name)];
            if (own.Count > 0)
            {
                return ([.. own.Union(defaults).Union(untranslated)], true);
            }

            untranslated.AddRange(defaults);
            if (defaults.Count > 0 && defaults[0].Text != name)
            {
                break;
            }
        }

        return (untranslated, false);
    }
}
