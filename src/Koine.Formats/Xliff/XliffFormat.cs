using System.Text;
using Koine.Formats.Text;
using Koine.Formats.Xml;

namespace Koine.Formats.Xliff;

/// <summary>XLIFF, the format that translation tools exchange. Any instance reads both versions.</summary>
/// <param name="name">The format's name.</param>
/// <param name="versionNumber">The version to write; null for the one that a catalog came from, or else 1.2.</param>
internal sealed class XliffFormat(string name, string? versionNumber = null) : ICatalogFormat
{
    public string Name => name;

    public IReadOnlyList<string> Extensions { get; } = new[] { ".xlf", ".xliff", ".xlf2" };

    public FormatFeatures Features =>
        FormatFeatures.Source | FormatFeatures.Drafts | FormatFeatures.ReviewStates | FormatFeatures.Comments | FormatFeatures.Notes
        | FormatFeatures.References | FormatFeatures.Marks;

    public IReadOnlyList<Catalog> Read(CatalogInput input, ReadOptions options)
    {
        var document = XliffDocument.Parse(input, options);
        var origin = new CatalogOrigin(this, input, options) { Extras = document.Extras, Parts = document.Parts };
        document.Sections.ForEach(section => section.Catalog.Origin = origin);
        return document.Sections.ConvertAll(section => section.Catalog);
    }

    public CatalogOutput Write(IReadOnlyList<Catalog> catalogs, WriteOptions options)
    {
        var report = new WriteReport(this, options);
        var ownNumber = catalogs[0].Header[HeaderFields.XliffVersion];
        var original = catalogs[0].Origin is { Format: XliffFormat } origin ? XliffDocument.Parse(origin.Input, origin.Options) : null;
        var isSecond =
            (versionNumber ?? original?.Version.Number ?? ownNumber ?? (options.FileName?.EndsWith('2') == true ? "2.0" : "1.2"))
            == "2.0";
        var version = isSecond ? XliffVersion.Second : XliffVersion.First;
        original = original?.Version == version ? original : null;

        var document = original ?? XliffDocument.Parse(new CatalogInput(Encoding.UTF8.GetBytes(version.EmptyFile)), ReadOptions.Default);
        var writer = new XliffWriter(document, report);
        foreach (var catalog in document.Sections.Count > 1 ? report.OnePerLanguage(catalogs) : [report.Single(catalogs)])
        {
            var section =
                document.Sections.Count == 1
                    ? document.Sections[0]
                    : document.Sections.Find(candidate => candidate.Catalog.Language == catalog.Language)
                        ?? throw report.Error(
                            DiagnosticKind.Unsupported,
                            $"The file has several languages, but not {catalog.Language}. Write a new file for it.");
            report.DropUnsupported(catalog, Features, original is null ? null : section.Catalog);
            var bilingual = original is null && IsSourceText(catalog) ? Templates.From(catalog, report) : catalog;
            writer.Write(
                ownNumber is null || ownNumber == version.Number ? bilingual : WithCodesConverted(bilingual, document, report),
                section);
        }

        return report.Finish(TextEncoder.Encode(writer.Text, document.Source, report));
    }

    // A neutral RESX file, or the JSON of the source language, is what gets sent for translation.
    private static bool IsSourceText(Catalog catalog) =>
        (catalog.Language is null || catalog.Language == catalog.SourceLanguage) && catalog.Entries.All(entry => entry.Source is null);

    private static Catalog WithCodesConverted(Catalog catalog, XliffDocument document, WriteReport report)
    {
        var from = document.Version.IsSecond ? XliffVersion.First : XliffVersion.Second;
        var escaper = new XmlEscaper(document.Source, report);
        var converted = catalog.Clone();
        foreach (var entry in converted.Entries)
        {
            var isLossy = false;
            string Convert(string text) => InlineCodeConverter.Convert(text, from, escaper, ref isLossy);

            entry.Source = entry.Source is null ? null : Convert(entry.Source);
            entry.SourcePlural = entry.SourcePlural is null ? null : Convert(entry.SourcePlural);
            entry.Translation = entry.Translation is null ? null : Convert(entry.Translation);
            entry.Plurals = entry.Plurals?.Transform(Convert);
            if (isLossy)
            {
                report.Drop(
                    "details of inline codes",
                    entry.Key,
                    $"XLIFF {document.Version.Number} spells them differently, so check these messages");
            }
        }

        return converted;
    }
}
