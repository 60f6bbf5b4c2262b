using Koine.Strings;

namespace Koine.AspNetCore.Localization;

/// <summary>Takes the fallback out of bundles again: another source may have the very language that a bundle had to fill in.</summary>
internal static class PublishedTexts
{
    public static IEnumerable<Bundle> Bundles(IPublishedProject project) =>
        project.Namespaces.SelectMany(name => project.Languages.Select(language => project.GetBundle(language.Tag, name))).OfType<Bundle>();

    // An inherited text can be in a language that this project does not list, such as "de" in a bundle for "de-AT".
    public static IEnumerable<BundleEntry> OwnEntries(Bundle bundle, LanguageSet languages) =>
        bundle.Entries.Where(entry => entry.Language == bundle.Language
            || bundle.Language == languages.Default
            || (entry.Language.Code == bundle.Language.Code && !languages.Contains(entry.Language)));

    public static void Add(TextSheet sheet, BundleEntry entry, Language defaultLanguage)
    {
        var origin = entry.Language == defaultLanguage ? TextOrigin.EditedSource : TextOrigin.Translation;
        if (entry.Text.Plurals is { HasText: true } plurals)
        {
            sheet.Add(entry.Key.Name, entry.Key.Context, new LocalText(entry.Language, origin, plurals, entry.IsOrdinal));
        }
        else if (entry.Text.Text is { } text)
        {
            sheet.Add(entry.Key.Name, entry.Key.Context, new LocalText(entry.Language, origin, text));
        }
    }
}
