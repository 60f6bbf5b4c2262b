using Koine.Formats;

namespace Koine.Cli.Commands;

/// <summary>Merges one file at a time with the settings of a run.</summary>
internal sealed class MergeJob(CatalogLoader loader)
{
    public const string NewTextHelp = "What a new key gets in a monolingual format. [default: empty, but source in RESX]";

    public required OutputPaths? Outputs { get; init; }

    public required MergeOptions Options { get; init; }

    public required MissingText? NewText { get; init; }

    public required WriteOptions Writing { get; init; }

    /// <summary>.NET shows an empty resource as it is, so there a new key starts with the source text that users saw before.</summary>
    public static MissingText UsualNewText(ICatalogFormat format) => format == CatalogFormats.Resx ? MissingText.Source : MissingText.Empty;

    public MergedFile Run(CatalogPath input, string templatePath)
    {
        // The two files are read side by side.
        var reading = Task.Run(() => loader.LoadSource(templatePath, input));
        var file = loader.LoadWithSourceColumn(input);
        var template = reading.GetAwaiter().GetResult();
        if (Options.RemoveUnused && template.Entries.Count == 0)
        {
            throw new UsageException($"{templatePath} has no messages, so --remove-unused would delete every translation. Check the file.");
        }

        var language = file.Chosen.Count == 1 ? file.Chosen[0].Language : null;
        var path = Outputs is null ? input.Path : OutputPaths.WithLanguage(Outputs.For(input, format: null), input, language);
        var format = Outputs is null || !Path.HasExtension(path) ? file.Format : OutputPaths.FormatOf(path, asked: null, file.Format);
        var options = Options with { Features = UsableFeatures(format, file), NewText = NewText ?? UsualNewText(format) };

        var results = new List<MergeResult>();
        var catalogs = new List<Catalog>();
        foreach (var catalog in file.All)
        {
            var result = file.Chosen.Contains(catalog) ? CatalogMerger.Merge(catalog, template, options) : null;
            catalogs.Add(result?.Catalog ?? catalog);
            if (result is not null)
            {
                results.Add(result);
            }
        }

        var diagnostics = file.Diagnostics.Concat(template.Diagnostics).Concat(results.SelectMany(result => result.Diagnostics));
        return new MergedFile(PendingFile.Render(path, catalogs, Writing with { Format = format }), results, [.. diagnostics]);
    }

    // The program that loads a table would show a draft as it is, and take a new column of states for a language.
    private static FormatFeatures UsableFeatures(ICatalogFormat format, LoadedFile file)
    {
        var isPlainTable = format.Features.HasFlag(FormatFeatures.ManyLanguages)
            && file.All.All(column => column.Entries.All(entry => entry.State is TranslationState.Missing or TranslationState.Translated));
        return isPlainTable ? format.Features & ~FormatFeatures.Drafts : format.Features;
    }
}
