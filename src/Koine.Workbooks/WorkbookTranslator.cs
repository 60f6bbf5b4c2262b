using Koine.Formats;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Translating;

namespace Koine.Workbooks;

/// <summary>Translates Excel workbooks into a catalog's language, and back, so that they compute the same numbers.</summary>
/// <remarks>An instance is safe to share between threads, as long as its catalogs are not changed.</remarks>
public sealed class WorkbookTranslator
{
    private readonly WorkbookOptions _options;
    private readonly Language? _language;
    private readonly Language? _sourceLanguage;
    private readonly Lazy<Glossary> _forward;
    private readonly Lazy<Glossary> _backward;

    /// <summary>Creates a translator for a catalog whose source texts, or else keys, are the texts of the workbooks.</summary>
    public WorkbookTranslator(Catalog catalog, WorkbookOptions? options = null)
        : this([catalog ?? throw new ArgumentNullException(nameof(catalog))], options)
    {
    }

    /// <summary>Creates a translator for several catalogs of one language. A later one overrides an earlier.</summary>
    public WorkbookTranslator(IEnumerable<Catalog> catalogs, WorkbookOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(catalogs);
        var all = catalogs.ToList();
        _options = options ?? WorkbookOptions.Default;
        _language = all.FindLast(catalog => catalog.Language is not null)?.Language;
        _sourceLanguage = _options.SourceLanguage ?? all.Find(catalog => catalog.SourceLanguage is not null)?.SourceLanguage;
        _forward = new(() => new Glossary(all, _options, isReversed: false));
        _backward = new(() => new Glossary(all, _options, isReversed: true));
    }

    /// <summary>Translates a workbook in memory.</summary>
    /// <exception cref="CatalogException">It is no readable workbook, or an entry cannot be a sheet's name or a formula.</exception>
    public WorkbookResult Translate(CatalogInput workbook)
    {
        ArgumentNullException.ThrowIfNull(workbook);
        return Translation.Run(workbook, _forward.Value, _language, _options.Limits);
    }

    /// <summary>Translates a file into another, which is replaced atomically.</summary>
    /// <exception cref="CatalogException">The workbook cannot be read, translated or written. No file has been changed.</exception>
    public WorkbookResult Translate(string path, string outputPath) => TranslateFile(path, outputPath, Translate);

    /// <summary>Gives a translated workbook its source texts again. A text with several possible sources stays, and is reported.</summary>
    /// <inheritdoc cref="Translate(CatalogInput)" />
    public WorkbookResult TranslateBack(CatalogInput workbook)
    {
        ArgumentNullException.ThrowIfNull(workbook);
        return Translation.Run(workbook, _backward.Value, _sourceLanguage, _options.Limits);
    }

    /// <summary>Writes a copy of a translated file that has its source texts again.</summary>
    /// <inheritdoc cref="Translate(string, string)" />
    public WorkbookResult TranslateBack(string path, string outputPath) => TranslateFile(path, outputPath, TranslateBack);

    /// <summary>The source texts that a translated text can stand for: none if it is unknown, several if it is ambiguous.</summary>
    /// <param name="text">The text of a cell, or a sheet's name.</param>
    /// <param name="context"><c>sheet</c> for a sheet's name, or the cell as the translated workbook names it: <c>Résumé!B2</c>.</param>
    public IReadOnlyList<string> SourcesOf(string text, string? context = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        var glossary = _backward.Value;
        var scope = Scope.Parse(context) ?? default;
        if (scope.Cell.IsKnown)
        {
            var sheet = context!.Trim()[..(context.Trim().LastIndexOf('!') + 1)];
            scope = Scope.OfCell(glossary.SourceNameOf(sheet[0] == '\'' ? SheetPrefix.Parse(sheet).First : sheet[..^1]), scope.Cell);
        }

        return [.. glossary.Find(text, scope).Select(term => term.To)];
    }

    private WorkbookResult TranslateFile(string path, string outputPath, Func<CatalogInput, WorkbookResult> translate)
    {
        ArgumentNullException.ThrowIfNull(outputPath);
        var input = CatalogFile.Open(path, _options.Limits);
        if (FileIdentity.AreSame(path, outputPath))
        {
            throw new CatalogException(DiagnosticKind.FileAccess, "The output would replace the input. Name another file.", outputPath);
        }

        var result = translate(input);
        AtomicFile.Write(outputPath, result.Content.Span);
        return result;
    }
}
