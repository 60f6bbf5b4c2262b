using System.Globalization;

namespace Koine.Formats.Tables;

/// <summary>Finds a language by its name in English or in itself, as people head their columns. The platform supplies the names.</summary>
internal static class LanguageNames
{
    private static readonly Lazy<Dictionary<string, string>> TagsByName = new(Load);

    public static Language? Find(string name) =>
        name.Length is > 1 and < 60 && TagsByName.Value.TryGetValue(name, out var tag) ? FileLanguage.Parse(tag) : null;

    private static Dictionary<string, string> Load()
    {
        var tags = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var culture in CultureInfo
                .GetCultures(CultureTypes.NeutralCultures | CultureTypes.SpecificCultures)
                .OrderBy(culture => culture.Name.Length))
        {
            tags.TryAdd(culture.EnglishName, culture.Name);
            if (culture.IsNeutralCulture)
            {
                tags.TryAdd(culture.NativeName, culture.Name);
            }
        }

        return tags;
    }
}
