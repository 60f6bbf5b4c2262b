namespace Koine.AspNetCore.Localization;

/// <summary>All the text of one source at one moment, by namespace, language and key. It is filled once and then only read.</summary>
internal sealed class TextTable
{
    private readonly SortedDictionary<string, Dictionary<Language, TextSheet>> _namespaces = new(StringComparer.Ordinal);

    public static TextTable Empty { get; } = new();

    /// <summary>The languages and fallbacks that the source itself is configured with, if it has such a thing.</summary>
    public LanguageSet? Configured { get; init; }

    public IEnumerable<Language> Languages => _namespaces.Values.SelectMany(languages => languages.Keys).Distinct();

    /// <summary>The namespaces that every localizer sees: those that are not named like a type.</summary>
    public IEnumerable<string> SharedNamespaces => _namespaces.Keys.Where(name => name.Length == 0 || !char.IsUpper(name[0]));

    public bool HasNamespace(string name) => _namespaces.ContainsKey(name);

    /// <summary>The texts of a language, under any of its names: <c>zh-CN</c> finds <c>zh-Hans</c>.</summary>
    public TextSheet? Find(string name, Language language)
    {
        if (!_namespaces.TryGetValue(name, out var languages))
        {
            return null;
        }

        return languages.GetValueOrDefault(language) ?? languages.FirstOrDefault(sheet => sheet.Key.Maximized == language.Maximized).Value;
    }

    /// <summary>The sheet of a language, which becomes <paramref name="initial"/> or an empty one if there is none yet.</summary>
    public TextSheet Open(string name, Language language, TextSheet? initial = null)
    {
        if (!_namespaces.TryGetValue(name, out var languages))
        {
            _namespaces[name] = languages = [];
        }

        if (!languages.TryGetValue(language, out var sheet))
        {
            languages[language] = sheet = initial ?? new TextSheet();
        }

        return sheet;
    }
}
