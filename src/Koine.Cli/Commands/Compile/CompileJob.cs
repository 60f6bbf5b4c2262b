using Koine.Merging;

namespace Koine.Cli.Commands;

/// <summary>Compiles the catalogs that share an output path, which may still hold <c>{language}</c>.</summary>
internal sealed class CompileJob(string path, WriteOptions options)
{
    public List<CatalogPath> Inputs { get; } = [];

    public CompileResult Run(CatalogLoader loader, string? sourcePath)
    {
        var result = new CompileResult();
        var targets = new Dictionary<string, List<Catalog>>();
        foreach (var input in Inputs)
        {
            var file = loader.Load(input);
            result.Diagnostics.AddRange(file.Diagnostics);
            foreach (var catalog in file.Chosen)
            {
                // The keys that a monolingual file lacks are known only from its source.
                var source = options.Missing != MissingText.Marked ? null
                    : sourcePath is null ? loader.FindSource(file, catalog)
                    : loader.LoadSource(sourcePath, input);
                var target = OutputPaths.WithLanguage(path, input, catalog.Language);
                targets.TryAdd(target, []);
                targets[target].Add(source is null ? catalog : catalog.WithSource(source));
            }
        }

        foreach (var (target, catalogs) in targets)
        {
            var languages = catalogs.Count == 1 ? catalogs : Combine(catalogs, result.Diagnostics);
            if (languages.Count > 1 && !options.Format!.Features.HasFlag(FormatFeatures.ManyLanguages))
            {
                throw new UsageException(
                    $"{target} holds one language, but the catalogs are in {string.Join(", ", languages.Select(one => one.Language))}. "
                    + "Name a folder, put {language} in the output's name, or use --to angular-gettext.");
            }

            languages.ForEach(catalog => Count(catalog, result));
            result.Files.Add(PendingFile.Render(target, languages, options));
        }

        return result;
    }

    private static List<Catalog> Combine(List<Catalog> catalogs, List<Diagnostic> diagnostics) =>
        [.. catalogs.GroupBy(catalog => catalog.Language).Select(group => CatalogUnion.Of([.. group], diagnostics))];

    private void Count(Catalog catalog, CompileResult result)
    {
        foreach (var entry in catalog.Entries)
        {
            var isLeftOut = entry.State == TranslationState.Draft && !options.IncludeDrafts;
            result.Missing += entry.HasTranslation ? 0 : 1;
            result.DraftsLeftOut += isLeftOut ? 1 : 0;
            result.Translated += entry.HasTranslation && !isLeftOut ? 1 : 0;
        }
    }
}

/// <summary>What a <see cref="CompileJob"/> made, and how many messages went into it.</summary>
internal sealed class CompileResult
{
    public List<PendingFile> Files { get; } = [];

    public List<Diagnostic> Diagnostics { get; } = [];

    public int Translated { get; set; }

    public int DraftsLeftOut { get; set; }

    public int Missing { get; set; }
}
