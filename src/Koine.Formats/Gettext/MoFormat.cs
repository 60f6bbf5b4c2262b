using System.Text;
using Koine.Formats.Text;

namespace Koine.Formats.Gettext;

/// <summary>GNU gettext's compiled catalogs. A message is found by its key's name and context.</summary>
internal sealed class MoFormat : ICatalogFormat
{
    public string Name => "mo";

    public IReadOnlyList<string> Extensions { get; } = new[] { ".mo", ".gmo" };

    public FormatFeatures Features => FormatFeatures.Source | FormatFeatures.Header;

    public IReadOnlyList<Catalog> Read(CatalogInput input, ReadOptions options)
    {
        var catalog = new MoReader(input, options).Read();
        catalog.Origin = new CatalogOrigin(this, input, options);
        return new[] { catalog };
    }

    public CatalogOutput Write(IReadOnlyList<Catalog> catalogs, WriteOptions options)
    {
        var report = new WriteReport(this, options);
        var catalog = report.Single(catalogs);
        var origin = catalog.Origin?.Format is MoFormat ? catalog.Origin : null;
        var original = origin is null ? null : new MoReader(origin.Input, origin.Options).Read();
        var wasBigEndian = origin is not null && MoReader.IsBigEndian(origin.Input.Content.Span);
        var isBigEndian = options.BigEndian ?? wasBigEndian;
        report.DropUnsupported(catalog, Features, original);
        if (original is not null && isBigEndian == wasBigEndian && options.Missing == MissingText.Omit && IsUnchanged(catalog, original))
        {
            return report.Finish(origin!.Input.Content);
        }

        var header = HeaderFor(catalog);
        var numbering = new PluralNumbering { Header = header[HeaderFields.PluralForms], Language = catalog.Language };
        var messages = new MoCompiler(numbering, report).Compile(catalog, original);
        var encoding = ChooseEncoding(header, messages, catalog.Origin, report);
        if (header.ToText() is { Length: > 0 } headerText)
        {
            messages.Add(new MoMessage("", headerText));
        }

        return report.Finish(new MoWriter(encoding, isBigEndian, report).Write(messages));
    }

    private static bool IsUnchanged(Catalog catalog, Catalog original) =>
        catalog.Language == original.Language
        && catalog.Header.ToText() == original.Header.ToText()
        && catalog.Entries.Count == original.Entries.Count
        && catalog.Entries.All(entry => original.Find(entry.Key)?.HasSameContent(entry) == true);

    private static CatalogHeader HeaderFor(Catalog catalog)
    {
        var isFromGettext = catalog.Origin?.Format is PoFormat or MoFormat;
        var header = GettextHeader.Complete(catalog, isFromGettext, GettextHeader.LanguageOf(catalog.Header, catalog.Origin?.Input.Name));

        // As in msgfmt, the date goes, so that extracting again does not change the compiled file.
        header["POT-Creation-Date"] = null;
        header[HeaderFields.Keys] = null;
        header[HeaderFields.Order] = null;

        // Without a rule, gettext counts as in English.
        var numbering = new PluralNumbering { Header = header[HeaderFields.PluralForms], Language = catalog.Language };
        if (GettextHeader.CheckPluralRule(catalog, numbering) is not null
            && (numbering.Header is not null || !numbering.NumbersLike(new PluralNumbering())))
        {
            header[HeaderFields.PluralForms] = numbering.Rule.ToString();
        }
        else if (numbering.Header is not null && !PluralForms.TryParse(numbering.Header, out _))
        {
            // Python refuses a file with a template's "plural=EXPRESSION".
            header[HeaderFields.PluralForms] = null;
        }

        return header;
    }

    // As with msgfmt, the header stays as the PO file has it, unless it would then be untrue.
    private static Encoding ChooseEncoding(CatalogHeader header, List<MoMessage> messages, CatalogOrigin? origin, WriteReport report)
    {
        var charset = GettextHeader.CharsetOf(header[HeaderFields.ContentType]);
        if ("UTF-8".Equals(charset, StringComparison.OrdinalIgnoreCase))
        {
            return TextDecoder.Utf8;
        }

        var declared = charset is null ? TextDecoder.Find("US-ASCII") : TextDecoder.Find(charset);
        if (declared is not (null or UnicodeEncoding or UTF32Encoding)
            && TextEncoder.CanEncode(header.ToText(), declared)
            && messages.TrueForAll(message => TextEncoder.CanEncode(message.Id + message.Translation, declared)))
        {
            return declared;
        }

        if (charset is null or "CHARSET" && header.Fields.Count > 0 && origin is { Format: PoFormat, Options.Encoding: null })
        {
            report.Warn(
                DiagnosticKind.Encoding,
                "The catalog declares no charset, so some programs cannot read it. "
                + $"Put 'Content-Type: {GettextHeader.Utf8ContentType}' in its header.");
            return TextDecoder.Utf8;
        }

        header[HeaderFields.ContentType] = GettextHeader.Utf8ContentType;
        return TextDecoder.Utf8;
    }
}
