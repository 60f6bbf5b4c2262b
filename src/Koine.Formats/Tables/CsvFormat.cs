using Koine.Formats.Text;

namespace Koine.Formats.Tables;

/// <summary>Tables with a row for each message and a column for each language. Any instance reads commas, semicolons and tabs.</summary>
internal sealed class CsvFormat(bool usesTabs) : ICatalogFormat
{
    public string Name => usesTabs ? "tsv" : "csv";

    public IReadOnlyList<string> Extensions { get; } = usesTabs ? new[] { ".tsv", ".tab" } : new[] { ".csv" };

    public FormatFeatures Features => TablePlan.Features;

    public IReadOnlyList<Catalog> Read(CatalogInput input, ReadOptions options)
    {
        var content = CsvDocument.Parse(input, options).Content;
        var origin = new CatalogOrigin(this, input, options) { Extras = content.Extras };
        content.Catalogs.ForEach(column => column.Catalog.Origin = origin);
        return content.Catalogs.ConvertAll(column => column.Catalog);
    }

    public CatalogOutput Write(IReadOnlyList<Catalog> catalogs, WriteOptions options)
    {
        var report = new WriteReport(this, options);
        var origin = options.Table ?? catalogs.Select(catalog => catalog.Origin).FirstOrDefault(candidate => candidate?.Format == this);
        var original = origin is null ? null : CsvDocument.Parse(origin.Input, origin.Options);
        var plan = new TablePlan(report.OnePerLanguage(catalogs), original?.Content, report);

        // Excel reads a file without the byte-order mark in a legacy code page, and garbles the text when it saves.
        var source = original?.Source ?? new SourceText("", options.FileName, TextDecoder.Utf8, hasByteOrderMark: true);
        var writer = new CsvWriter(plan, original?.Syntax ?? new CsvSyntax(usesTabs ? '\t' : ','), source);
        var text = original is null ? writer.WriteNew() : writer.Update(original.Content);
        if (original?.HasHeaderOf(text, Limits.Default with { MaxTextLength = int.MaxValue }) == false)
        {
            throw new CatalogException(
                DiagnosticKind.Ambiguous,
                "After this change another row would pass for the headings, so nothing was written. "
                + "Remove or rename the columns that Koine does not read.",
                options.FileName);
        }

        return report.Finish(TextEncoder.Encode(text, source, report));
    }
}
