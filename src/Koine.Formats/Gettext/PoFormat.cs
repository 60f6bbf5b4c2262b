using System.Text;
using Koine.Formats.Text;

namespace Koine.Formats.Gettext;

/// <summary>GNU gettext's PO files, and the POT templates that they start from.</summary>
internal sealed class PoFormat(bool isTemplate) : ICatalogFormat
{
    public string Name => isTemplate ? "pot" : "po";

    public IReadOnlyList<string> Extensions { get; } = new[] { isTemplate ? ".pot" : ".po" };

    public FormatFeatures Features =>
        FormatFeatures.Source | FormatFeatures.Drafts | FormatFeatures.Comments | FormatFeatures.Notes | FormatFeatures.References
        | FormatFeatures.Marks | FormatFeatures.Previous | FormatFeatures.Obsolete | FormatFeatures.Literals | FormatFeatures.Header;

    public IReadOnlyList<Catalog> Read(CatalogInput input, ReadOptions options)
    {
        var catalog = PoDocument.Parse(input, options).Catalog;
        if (KeyedPoLayout.FromHeader(catalog.Header) is { } layout)
        {
            catalog = new KeyedPoDecoder(layout, input.Name).Decode(catalog);
        }

        catalog.Origin = new CatalogOrigin(this, input, options);
        return new[] { catalog };
    }

    public CatalogOutput Write(IReadOnlyList<Catalog> catalogs, WriteOptions options)
    {
        var report = new WriteReport(this, options);
        var catalog = report.Single(catalogs);
        var original = catalog.Origin is { Format: PoFormat } origin ? PoDocument.Parse(origin.Input, origin.Options) : null;
        if (isTemplate && original is null && catalog.Entries.All(entry => entry.Source is null))
        {
            catalog = Templates.From(catalog, report);
        }

        report.DropUnsupported(catalog, Features, original?.Catalog);
        var encoded = PoEncoder.Encode(catalog, original, report);
        var encoding = original?.Source.Encoding ?? TextDecoder.Utf8;
        if (encoding is not (UnicodeEncoding or UTF32Encoding) && !Declares(encoded.Header, encoding, original))
        {
            encoded.Header[HeaderFields.ContentType] = GettextHeader.Utf8ContentType;
            encoding = TextDecoder.Utf8;
        }

        var text = PoWriter.Write(encoded, original, options.LineWidth);
        if (NeedsUtf8(text, encoding, encoded.Header, original))
        {
            if (encoding is not UTF8Encoding)
            {
                report.ChangedToUtf8(encoding);
            }

            encoded.Header[HeaderFields.ContentType] = GettextHeader.Utf8ContentType;
            encoding = TextDecoder.Utf8;
            text = PoWriter.Write(encoded, original, options.LineWidth);
        }

        text = original is null && !text.EndsWith('\n') ? text + "\n" : text;
        return report.Finish(TextEncoder.GetBytes(original?.Source.HasByteOrderMark == true ? '\uFEFF' + text : text, encoding, report));
    }

    // A header from another file, or one that was edited, may name a charset that this file is not in.
    private static bool Declares(CatalogHeader header, Encoding encoding, PoDocument? original)
    {
        var charset = GettextHeader.CharsetOf(header[HeaderFields.ContentType]);
        return (original is not null && charset == GettextHeader.CharsetOf(original.Catalog.Header[HeaderFields.ContentType]))
            || (encoding is UTF8Encoding && charset?.ToUpperInvariant() is "UTF-8" or "CHARSET");
    }

    private static bool NeedsUtf8(string text, Encoding encoding, CatalogHeader header, PoDocument? original)
    {
        if (encoding is not UTF8Encoding)
        {
            return !TextEncoder.CanEncode(text, encoding);
        }

        // An ASCII file may declare anything. It must tell the truth from its first other letter on.
        var declaresUtf8 = "UTF-8".Equals(GettextHeader.CharsetOf(header[HeaderFields.ContentType]), StringComparison.OrdinalIgnoreCase);
        return !declaresUtf8 && !Ascii.IsValid(text) && Ascii.IsValid(original?.Source.Text ?? "");
    }
}
