using Koine.Checks;
using Koine.Formats;

namespace Koine.Cli.Commands;

/// <summary>Reads groups of catalogs and runs the rules on them.</summary>
internal sealed class CatalogCheck
{
    private readonly CatalogLoader _loader;
    private readonly Checker _checker;
    private readonly Dictionary<string, Reading> _readings;

    public CatalogCheck(Terminal terminal, CatalogLoader loader, Checker checker, List<CatalogGroup> groups)
    {
        _loader = loader;
        _checker = checker;
        List<CatalogPath> files = [.. groups.SelectMany(group => group.All).DistinctBy(file => file.Path)];
        _readings = Batch.Run(terminal, "Reading", files, Read).ToDictionary(reading => reading.Path);
        RelatedPaths = [.. _readings.Keys, .. groups.SelectMany(group => group.Siblings)];
        CheckedPaths = [.. groups.SelectMany(group => group.Checked).Select(file => file.Path).Distinct()];
        groups.ForEach(Check);
    }

    public List<Finding> Findings { get; } = [];

    /// <summary>What limits the check itself.</summary>
    public List<Diagnostic> Warnings { get; } = [];

    /// <summary>The catalogs that hold the keys which code may use.</summary>
    public List<Catalog> Sources { get; } = [];

    public bool HasBrokenSource { get; private set; }

    public List<string> CheckedPaths { get; }

    public List<string> RelatedPaths { get; }

    /// <summary>The files that were read without errors, each with the catalog that it was compared with.</summary>
    public List<(IReadOnlyList<Catalog> Catalogs, Catalog? Source)> SoundFiles { get; } = [];

    // A localizer without a neutral RESX shows the key itself, so the keys are the source texts.
    private static Catalog KeysAsSource(List<Catalog> catalogs)
    {
        var source = new Catalog();
        foreach (var entry in catalogs.SelectMany(catalog => catalog.Entries))
        {
            source.TryAdd(new CatalogEntry(entry.Key) { Source = entry.Key.Name });
        }

        return source;
    }

    private static bool IsMonolingual(Catalog catalog) => catalog.Entries.Count > 0 && catalog.Entries.All(entry => entry.Source is null);

    private Reading Read(CatalogPath file)
    {
        try
        {
            return new Reading(file.Path, _loader.Load(file).All, []);
        }
        catch (CatalogException error) when (error.Diagnostics.All(IsFaultOfContent))
        {
            // After a duplicate the rest of a file is still whole. After a syntax error, every key would seem to be missing.
            var isWhole = error.Diagnostics.All(
                diagnostic => diagnostic.Kind == DiagnosticKind.DuplicateKey || diagnostic.Severity < DiagnosticSeverity.Error);
            if (!isWhole || error.Partial is not { } partial || CatalogFormats.FromFileName(file.Path) is not { } format)
            {
                return new Reading(file.Path, [], error.Diagnostics);
            }

            partial.Origin = new CatalogOrigin(format, new CatalogInput(default, file.Path), _loader.Options);
            partial.Diagnostics.Clear();
            return new Reading(file.Path, [partial], error.Diagnostics);
        }
    }

    private static bool IsFaultOfContent(Diagnostic diagnostic) =>
        diagnostic.Severity < DiagnosticSeverity.Error
            || diagnostic.Kind is not (DiagnosticKind.FileAccess or DiagnosticKind.Unsupported or DiagnosticKind.Limit);

    private void Check(CatalogGroup group)
    {
        var readings = group.All.Select(file => _readings[file.Path]).ToList();
        var sourceReading = group.Source is null ? null : readings[0];
        var source = sourceReading is null ? null : ChooseSource(sourceReading);
        var translations = readings.SelectMany(reading => reading.Catalogs).Where(catalog => catalog != source).ToList();
        HasBrokenSource |= sourceReading is { Catalogs.Count: 0 };
        Sources.AddRange(
            source is null
                ? translations.Where(
                    catalog =>
                        catalog.Language is not { } own
                            || !own.Parents.Any(parent => translations.Exists(other => other.Language == parent)))
                : [source]);
        if (sourceReading is null && translations.Exists(IsMonolingual))
        {
            source = WithoutSource(translations);
        }

        var wanted = _loader.Options.Language;
        var names = group.Checked.Select(file => file.Path == Paths.Standard ? "<stdin>" : file.Path).ToHashSet();
        Findings.AddRange(_checker.CheckCatalogs(source, translations).Where(finding =>
            finding.File is { } file
                && names.Contains(file)
                && (wanted is null || finding.Language is null || finding.Language.Maximized == wanted.Maximized)));
        foreach (var reading in readings.Where(
            reading => reading == sourceReading || names.Contains(reading.Path) || reading.Path == Paths.Standard))
        {
            foreach (var error in reading.Errors)
            {
                _checker.Report(error, reading.Path, CatalogFile.LanguageOf(reading.Path), Findings);
            }

            if (reading.Errors.Count == 0 && names.Contains(reading.Path))
            {
                SoundFiles.Add((reading.Catalogs, reading.Catalogs.Contains(source) ? null : source));
                FileLayout.Check(_checker, reading.Catalogs, Findings);
            }
        }
    }

    // A file that stands alone is a source only if it holds no translations of other texts.
    private Catalog? ChooseSource(Reading reading)
    {
        var language = _loader.SourceLanguage;
        if (reading.Catalogs.Count > 1)
        {
            return reading.Catalogs.FirstOrDefault(catalog => catalog.Language?.Maximized == language.Maximized)
                ?? reading.Catalogs.FirstOrDefault(catalog => catalog.Language?.Code == language.Code);
        }

        var only = reading.Catalogs.Count == 0 ? null : reading.Catalogs[0];
        if (only is null
            || (only.Language?.Code != language.Code && only.Entries.Any(entry => entry is { Source: not null, HasTranslation: true })))
        {
            return null;
        }

        only.Language ??= IsMonolingual(only) && only.Origin?.Format == CatalogFormats.Resx ? language : null;
        return only;
    }

    private Catalog? WithoutSource(List<Catalog> translations)
    {
        var first = translations[0].Origin!;
        if (first.Format == CatalogFormats.Resx
            && translations.Exists(catalog => catalog.Entries.Any(entry => entry.Key.Name.Contains(' '))))
        {
            return KeysAsSource(translations);
        }

        var message = $"There is no catalog in {_loader.SourceLanguage} to compare with. "
            + "Name its language with --source-language, or the file with --source.";
        if (_loader.Options.SourceLanguage is not null)
        {
            throw new CatalogException(DiagnosticKind.FileAccess, message, first.Input.Name);
        }

        Warnings.Add(new Diagnostic(DiagnosticSeverity.Warning, DiagnosticKind.Ambiguous, message, first.Input.Name));
        return null;
    }

    private sealed record Reading(string Path, IReadOnlyList<Catalog> Catalogs, IReadOnlyList<Diagnostic> Errors);
}
