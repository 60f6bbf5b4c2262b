using Koine.Formats.Trees;
using Koine.Strings.Projects;

namespace Koine.Strings.Exchange;

/// <summary>A catalog, and what it means to the project that imports it.</summary>
internal sealed class ImportedFile
{
    public ImportedFile(Catalog catalog, LanguageSet languages)
    {
        Catalog = catalog;
        if (catalog.Language is null && catalog.Entries.Any(entry => entry.HasTranslation))
        {
            throw StringStoreException.Invalid($"The file does not say which language it is in. Name one of these: {languages}.");
        }

        // A template has no language: its texts are source texts.
        Language = catalog.Language is null ? languages.Default : languages.Require(catalog.Language.Tag);
        IsSource = Language == languages.Default;
        HasForeignSource = catalog.SourceLanguage is { } source && languages.Match(source.Tag) != languages.Default;
        HasMsgids = catalog.Entries.Count > 0
            && catalog.Origin?.Format.IsGettext() != false
            && catalog.Entries.All(entry => !entry.Key.IsNested && entry.Source == entry.Key.Name);
    }

    public Catalog Catalog { get; }

    public Language Language { get; }

    /// <summary>Whether the file is in the project's default language.</summary>
    public bool IsSource { get; }

    /// <summary>Whether the file's source texts are in another language than the project's, and so of no use.</summary>
    public bool HasForeignSource { get; }

    /// <summary>Whether each source text is just the key, as in gettext.</summary>
    public bool HasMsgids { get; }

    /// <summary>Whether the file spells all forms of a plural as one text, which then replaces them all.</summary>
    public bool JoinsPlurals => Catalog.Header[HeaderFields.Dialect] == PluralDialect.Pipes;

    public string? Name => Catalog.Origin?.Input.Name;

    /// <summary>Whether the format can say this at all. If it cannot, its silence means nothing.</summary>
    public bool CanMark(FormatFeatures feature) => Catalog.Origin?.Format.Features.HasFlag(feature) == true;

    public UnitText? SourceOf(CatalogEntry entry) =>
        entry.Source is null || HasForeignSource ? null
        : entry.SourcePlural is null ? new UnitText(entry.Source)
        : new UnitText(new PluralTexts((PluralCategory.One, entry.Source), (PluralCategory.Other, entry.SourcePlural)));
}
