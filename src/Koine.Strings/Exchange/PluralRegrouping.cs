using Koine.Strings.Keys;

namespace Koine.Strings.Exchange;

/// <summary>
/// Makes a file agree with the store on which keys are plural forms. A reader sees one file alone, so it takes a lone
/// <c>files_one</c> for a plain key, and may take <c>option_one</c> and <c>option_other</c> for a plural.
/// </summary>
internal static class PluralRegrouping
{
    public static List<CatalogEntry> Apply(IReadOnlyList<CatalogEntry> entries, Func<MessageKey, StoredKey?> findKey)
    {
        var regrouped = new List<CatalogEntry>(entries.Count);
        var joined = new Dictionary<MessageKey, CatalogEntry>();
        HashSet<MessageKey>? inFile = null;
        bool IsInFile(MessageKey key) => (inFile ??= [.. entries.Select(entry => entry.Key)]).Contains(key);

        foreach (var entry in entries)
        {
            if (entry is { Translation: { } text, IsPlural: false }
                && PluralSuffix.Split(entry.Key) is var (stem, category)
                && findKey(entry.Key) is null
                && findKey(stem) is { Row.IsPlural: true }
                && !IsInFile(stem))
            {
                if (!joined.TryGetValue(stem, out var plural))
                {
                    plural = entry.Clone(stem);
                    plural.Translation = null;
                    plural.Source = null;
                    joined[stem] = plural;
                    regrouped.Add(plural);
                }

                plural.Plurals = (plural.Plurals ?? new PluralTexts()).With(category, text);
            }
            else if (entry is { Source: null, Plurals: { } forms } && findKey(entry.Key) is null && FormKeys(entry) is [_, ..] keys
                && keys.TrueForAll(key => findKey(key) is not null && !IsInFile(key)))
            {
                regrouped.AddRange(
                    keys.Zip(forms.Categories, (key, form) => new CatalogEntry(key) { Translation = forms[form], State = entry.State }));
            }
            else
            {
                regrouped.Add(entry);
            }
        }

        return regrouped;
    }

    private static List<MessageKey> FormKeys(CatalogEntry plural) =>
        [.. plural.Plurals!.Categories.Select(category => PluralSuffix.Join(plural.Key, category))];
}
