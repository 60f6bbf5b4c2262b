using Koine.Formats;
using Koine.Formats.Tables;
using Koine.Workbooks.Exchange;

namespace Koine.Workbooks;

/// <summary>Catalogs as an Excel workbook for translators: a row for each message and a column for each language.</summary>
public sealed class XlsxFormat : ICatalogFormat
{
    private XlsxFormat()
    {
    }

    /// <summary>The format, for <see cref="ReadOptions.Format"/> and <see cref="WriteOptions.Format"/>.</summary>
    public static XlsxFormat Instance { get; } = new();

    /// <inheritdoc />
    public string Name => "xlsx";

    /// <inheritdoc />
    public IReadOnlyList<string> Extensions { get; } = new[] { ".xlsx" };

    /// <inheritdoc />
    public FormatFeatures Features => TablePlan.Features;

    /// <summary>Adds XLSX to <see cref="CatalogFormats"/>, and so to the API and the editor. Calling it again does nothing.</summary>
    public static void Register() => CatalogFormats.Register(Instance);

    /// <inheritdoc />
    public IReadOnlyList<Catalog> Read(CatalogInput input, ReadOptions options)
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(options);
        using var table = XlsxTable.Open(input, options);
        var origin = new CatalogOrigin(this, input, options) { Extras = table.Content.Extras };
        table.Content.Catalogs.ForEach(column => column.Catalog.Origin = origin);
        return table.Content.Catalogs.ConvertAll(column => column.Catalog);
    }

    /// <inheritdoc />
    public CatalogOutput Write(IReadOnlyList<Catalog> catalogs, WriteOptions options)
    {
        ArgumentNullException.ThrowIfNull(catalogs);
        ArgumentNullException.ThrowIfNull(options);
        var report = new WriteReport(this, options);
        var origin = options.Table ?? catalogs.Select(catalog => catalog.Origin).FirstOrDefault(candidate => candidate?.Format == this);
        using var original = origin is null ? null : XlsxTable.Open(origin.Input, origin.Options);
        var plan = new TablePlan(report.OnePerLanguage(catalogs), original?.Content, report);
        var writer = new XlsxTableWriter(plan, report);
        return report.Finish(original is null ? writer.WriteNew() : writer.Update(original) ?? origin!.Input.Content);
    }
}
