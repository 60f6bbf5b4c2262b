namespace Koine.AspNetCore.Localization;

/// <summary>The texts of one namespace in one language.</summary>
internal sealed class TextSheet
{
    private readonly Dictionary<(string Name, string? Context), LocalText> _texts = [];

    public LocalText? Find(string name, string? context) => _texts.GetValueOrDefault((name, context));

    public IEnumerable<string> Names(string? context) => _texts.Keys.Where(key => key.Context == context).Select(key => key.Name);

    /// <summary>Adds a text, unless the key has one.</summary>
    public void Add(string name, string? context, LocalText text) => _texts.TryAdd((name, context), text);

    /// <summary>Adds the translations that are fit to show.</summary>
    public void AddTranslations(IEnumerable<CatalogEntry> entries, Language language, TextOrigin origin, bool keepsEmpty)
    {
        foreach (var entry in entries.Where(entry => !entry.IsFuzzy))
        {
            if (entry.Plurals is { HasText: true } plurals)
            {
                Add(entry.Key.Name, entry.Key.Context, new LocalText(language, origin, plurals, entry.IsOrdinal));
            }
            else if (entry.Translation is { } text && (keepsEmpty || text.Length > 0))
            {
                Add(entry.Key.Name, entry.Key.Context, new LocalText(language, origin, text));
            }
        }
    }

    /// <summary>Adds the source texts of a bilingual catalog.</summary>
    public void AddSources(IEnumerable<CatalogEntry> entries, Language language, TextOrigin origin)
    {
        foreach (var entry in entries.Where(entry => !string.IsNullOrEmpty(entry.Source)))
        {
            Add(entry.Key.Name, entry.Key.Context, LocalText.OfSource(language, origin, entry.Source!, entry.SourcePlural));
        }
    }
}
