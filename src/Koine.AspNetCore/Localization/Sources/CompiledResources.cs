using System.Collections;
using System.Collections.Concurrent;
using System.Globalization;
using System.Resources;

namespace Koine.AspNetCore.Localization;

/// <summary>The RESX files that were compiled into an assembly and its satellites under one name.</summary>
internal sealed class CompiledResources(ResourceManager manager, Language defaultLanguage)
{
    private readonly ConcurrentDictionary<string, TextSheet?> _sheets = [];

    /// <summary>The texts of the file without a language.</summary>
    public TextSheet? Neutral => _sheets.GetOrAdd("", _ => ToSheet(Read(CultureInfo.InvariantCulture), defaultLanguage));

    public TextSheet? Find(Language language) =>
        language.Culture.Name.Length == 0 ? null : _sheets.GetOrAdd(language.Tag, _ => ToSheet(Read(language.Culture), language));

    /// <summary>The texts of exactly this culture, with <c>Files_one</c> and <c>Files_other</c> also as the plural <c>Files</c>.</summary>
    public List<CatalogEntry>? Read(CultureInfo culture)
    {
        if (manager.GetResourceSet(culture, createIfNotExists: true, tryParents: false) is not { } resources)
        {
            return null;
        }

        var entries = new List<CatalogEntry>();
        for (var resource = resources.GetEnumerator(); resource.MoveNext();)
        {
            if (TextOf(resource) is { } text)
            {
                entries.Add(new CatalogEntry(new MessageKey((string)resource.Key)) { Translation = text });
            }
        }

        return [.. GroupPlurals(entries), .. entries.OrderBy(entry => entry.Key.Name, StringComparer.Ordinal)];
    }

    private static string? TextOf(IDictionaryEnumerator resource)
    {
        try
        {
            return resource.Value as string;
        }
        catch (Exception error) when (error is NotSupportedException or TypeLoadException or FileNotFoundException)
        {
            // An image or another object that this platform cannot load is no text either.
            return null;
        }
    }

    private static IEnumerable<CatalogEntry> GroupPlurals(List<CatalogEntry> entries)
    {
        var forms = new List<(string Name, PluralCategory Category, string Text)>();
        foreach (var entry in entries)
        {
            var name = entry.Key.Name;
            if (name.LastIndexOf('_') is > 0 and var cut && PluralKeywords.TryParse(name.AsSpan(cut + 1), out var category))
            {
                forms.Add((name[..cut], category, entry.Translation!));
            }
        }

        var plainNames = entries.Select(entry => entry.Key.Name).ToHashSet();
        return forms.GroupBy(form => form.Name, form => (form.Category, form.Text))
            .Where(group => !plainNames.Contains(group.Key))
            .Select(group => new CatalogEntry(new MessageKey(group.Key)) { Plurals = new PluralTexts(group) });
    }

    private static TextSheet? ToSheet(List<CatalogEntry>? entries, Language language)
    {
        var sheet = entries is null ? null : new TextSheet();
        sheet?.AddTranslations(entries!, language, TextOrigin.Code, keepsEmpty: true);
        return sheet;
    }
}
