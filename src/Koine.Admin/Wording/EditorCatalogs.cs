using Koine.Formats;

namespace Koine.Admin.Wording;

/// <summary>The editor's own text as it ships: a template, and a PO file for each language.</summary>
internal static class EditorCatalogs
{
    /// <summary>The project of the string store whose translations the editor prefers to its own.</summary>
    public const string ProjectName = "koine-editor";

    private static readonly SortedDictionary<string, byte[]> Files = EditorAssets.ReadFolder("Wording/");

    public static Language English { get; } = Language.Parse("en");

    public static IReadOnlyDictionary<Language, Catalog> Translations { get; } =
        Files.Keys.Where(name => name.EndsWith(".po", StringComparison.Ordinal)).Select(Read).ToDictionary(catalog => catalog.Language!);

    /// <summary>The template and then the translations, as copies that an import may keep.</summary>
    public static List<Catalog> ReadAll() => [Read("editor.pot"), .. Translations.Values.Select(catalog => catalog.Clone())];

    private static Catalog Read(string name) => CatalogFile.Read(new CatalogInput(Files[name], name));
}
