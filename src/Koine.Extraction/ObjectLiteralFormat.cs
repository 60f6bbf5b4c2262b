using Koine.Formats;
using Koine.Formats.Text;
using Koine.Formats.Trees;

namespace Koine.Extraction;

/// <summary>
/// Reads catalogs that are written as a JavaScript or TypeScript object, as in <c>.constant('localeEn', { save: 'Save' })</c>,
/// <c>.translations('de', { … })</c> or <c>export default { … }</c>. No code is run, and such a file cannot be written.
/// </summary>
public sealed class ObjectLiteralFormat : ICatalogFormat
{
    private ObjectLiteralFormat()
    {
    }

    /// <summary>The format, for <see cref="ReadOptions.Format"/>.</summary>
    public static ObjectLiteralFormat Instance { get; } = new();

    /// <inheritdoc />
    public string Name => "object-literal";

    /// <inheritdoc />
    public IReadOnlyList<string> Extensions { get; } = [];

    /// <inheritdoc />
    public FormatFeatures Features => FormatFeatures.Literals;

    /// <inheritdoc />
    public IReadOnlyList<Catalog> Read(CatalogInput input, ReadOptions options)
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(options);
        var source = TextDecoder.Decode(input, options);
        // The reader passes over what it does not understand, and would take a marker for a part of the next member.
        if (StrayLines.FindAmong(source.LineStarts.Where(start => source.Text.AsSpan(start) is ['<', ..]), source) is { } conflict)
        {
            throw conflict;
        }

        var catalogs = new List<Catalog>();
        foreach (var (root, language, warnings) in new ObjectLiteralReader(source, options.Limits).ReadAll())
        {
            var catalog = new Catalog
            {
                Language = language ?? options.Language ?? FileLanguage.FromPath(input.Name),
                SourceLanguage = options.SourceLanguage,
                Origin = new CatalogOrigin(this, input, options),
            };
            new TreeReader(source, catalog).Read(root, dialect: null);
            warnings.ForEach(catalog.Diagnostics.Add);
            catalogs.Add(catalog);
        }

        return catalogs;
    }

    /// <summary>Refuses, since the code around the object would be lost.</summary>
    /// <exception cref="CatalogException">Always.</exception>
    public CatalogOutput Write(IReadOnlyList<Catalog> catalogs, WriteOptions options) => throw new CatalogException(
        DiagnosticKind.Unsupported,
        "A catalog that is written as a JavaScript object can only be read. Edit it by hand, or convert it to JSON.",
        options?.FileName);
}
