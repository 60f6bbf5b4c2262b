using System.Globalization;
using System.Reflection;
using System.Resources;
using Koine.Formats;
using Koine.Strings;
using Microsoft.Extensions.Logging;

namespace Koine.AspNetCore.Localization;

/// <summary>Reads the texts that ship with an application, to be written to the store.</summary>
internal static class CodeDefaults
{
    private const string Suffix = ".resources";

    public static IEnumerable<CodeText> FromResources(Assembly assembly, TextScopes scopes, LanguageSet languages)
    {
        // A type may have translations and no neutral file, so the satellites are searched for names too.
        var names = languages.Select(language => Satellite(assembly, language))
            .SelectMany(satellite => satellite is null ? [] : ResourceNames(satellite, $".{satellite.GetName().CultureName}{Suffix}"))
            .Union(ResourceNames(assembly, Suffix))
            .Order(StringComparer.Ordinal);
        return names.SelectMany(name => FromResources(new ResourceManager(name, assembly), scopes.NamespaceOf(assembly, name), languages));
    }

    public static IEnumerable<CodeText> FromFiles(string folder, LanguageSet languages, ILogger logger)
    {
        CatalogFolder.Require(folder);
        var catalogs = CatalogFolder.List(folder).SelectMany(Read).ToList();
        var translations = catalogs.SelectMany(file => languages.Find(file.Language.Tag) is { } language
            ? ToTexts(file.Catalog.Entries, file.Namespace, language, languages)
            : []);
        var sources = catalogs.SelectMany(file => file.Catalog.Entries
            .Where(entry => !string.IsNullOrEmpty(entry.Source))
            .Select(entry => new CodeText(file.Namespace, entry.Key, SourceOf(entry))));
        return translations.Concat(sources);

        IReadOnlyList<FolderCatalog> Read(string path)
        {
            try
            {
                return CatalogFolder.Read(folder, path, CatalogFile.Open(Path.Combine(folder, path)).Content, languages.Default);
            }
            catch (CatalogException error)
            {
                logger.FileUnreadable(error.Message);
                return [];
            }
        }
    }

    private static IEnumerable<CodeText> FromResources(ResourceManager manager, string name, LanguageSet languages)
    {
        var resources = new CompiledResources(manager, languages.Default);
        var texts = languages.Where(language => language.Culture.Name.Length > 0)
            .SelectMany(language => ToTexts(WithoutForms(resources.Read(language.Culture)), name, language, languages))
            .Concat(ToTexts(WithoutForms(resources.Read(CultureInfo.InvariantCulture)), name, languages.Default, languages))
            .ToList();

        // Where no file has the default language, the key is its text. An empty value is a text, which the RESX file goes on giving.
        CultureInfo[] ownCultures = [languages.Default.Culture, CultureInfo.InvariantCulture];
        var known = ownCultures.SelectMany(culture => resources.Read(culture) ?? []).Select(entry => entry.Key).ToHashSet();
        var keys = texts.Where(text => text.Text!.Plurals is null && !known.Contains(text.Key));
        return texts.Concat(keys.Select(text => new CodeText(name, text.Key, text.Key.Name)));
    }

    // "Files_one" is stored as a form of "Files", and not as a key of its own too.
    private static IEnumerable<CatalogEntry> WithoutForms(List<CatalogEntry>? entries)
    {
        var forms = (entries ?? [])
            .SelectMany(entry => entry.Plurals?.Categories.Select(category => $"{entry.Key.Name}_{category.ToKeyword()}") ?? [])
            .ToHashSet();
        return entries?.Where(entry => !forms.Contains(entry.Key.Name)) ?? [];
    }

    private static IEnumerable<CodeText> ToTexts(
        IEnumerable<CatalogEntry> entries,
        string name,
        Language language,
        LanguageSet languages) =>
        entries.Where(entry => entry.HasTranslation && !entry.IsFuzzy).Select(entry =>
            new CodeText(name, entry.Key, entry.Plurals is { } plurals ? new UnitText(plurals) : entry.Translation!)
            {
                Language = language == languages.Default ? null : language,
            });

    private static UnitText SourceOf(CatalogEntry entry) => entry.SourcePlural is { } plural
        ? new UnitText(new PluralTexts((PluralCategory.One, entry.Source!), (PluralCategory.Other, plural)))
        : entry.Source!;

    private static IEnumerable<string> ResourceNames(Assembly assembly, string suffix) =>
        assembly.GetManifestResourceNames()
            .Where(name => name.EndsWith(suffix, StringComparison.OrdinalIgnoreCase))
            .Select(name => name[..^suffix.Length]);

    private static Assembly? Satellite(Assembly assembly, Language language)
    {
        try
        {
            return language.Culture.Name.Length == 0 ? null : assembly.GetSatelliteAssembly(language.Culture);
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }
}
