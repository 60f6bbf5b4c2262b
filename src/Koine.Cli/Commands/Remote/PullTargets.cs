namespace Koine.Cli.Commands;

/// <summary>Finds the files that a pull writes: those named, and for a folder or pattern one for each of the project's languages.</summary>
internal static class PullTargets
{
    public static List<CatalogPath> Find(CommandContext context, string[] arguments, LanguageSet languages, Language? only)
    {
        var configuration = context.Configuration;
        if (arguments.Length == 0 && configuration.Catalogs.Count == 0)
        {
            throw new UsageException("Name the files to write, as in 'locales/{language}.json', or run 'koine init'.");
        }

        var found = arguments.Length == 0 ? configuration.Catalogs.SelectMany(FromSet) : arguments.SelectMany(FromArgument);
        return [.. found.DistinctBy(file => Path.GetFullPath(file.Path), Paths.Comparer)];

        IEnumerable<CatalogPath> FromSet(CatalogSet set) => Expand(configuration.Resolve(set.Path)).Select(file => file with { Set = set });

        IEnumerable<CatalogPath> FromArgument(string argument) =>
            argument == Paths.Standard ? throw new UsageException("A pull updates files. Name one, or use the export endpoint.")
            : LanguagePattern.IsPattern(argument) ? Expand(argument)
            : configuration.Catalogs.Find(set => set.Name == argument) is { } named ? FromSet(named)
            : CatalogFinder.Find(context, argument) is var files && files.TrueForAll(file => file.IsNamed) ? files
            : files.Select(file => file.Path).Concat(FileSets.ResxFilesIn(argument))
                .Select(FileSets.PatternOf).Distinct().SelectMany(Expand);

        IEnumerable<CatalogPath> Expand(string path) => LanguagePattern.IsPattern(path)
            ? ForLanguages(new LanguagePattern(path), languages)
                .Where(file => only is null || file.Match!.Language == languages.Find(only.Tag))
            : [new CatalogPath(path)];
    }

    private static IEnumerable<CatalogPath> ForLanguages(LanguagePattern pattern, LanguageSet languages)
    {
        var files = pattern.FindFiles();
        var extension = Path.GetExtension(pattern.Text).ToLowerInvariant();
        foreach (var language in languages)
        {
            var path = files.Find(file => file.Language == language)?.Path
                ?? files.Find(file => languages.Find(file.Language.Tag) == language)?.Path;

            // RESX has its default language in the neutral file, and bilingual files have it beside each translation.
            if (path is null && language == languages.Default)
            {
                path = pattern.FindNeutral()
                    ?? (extension == ".resx" ? pattern.Text.Replace("." + LanguagePattern.Slot, "", StringComparison.Ordinal) : null);
                if (extension is ".po" or ".xlf" or ".xliff")
                {
                    continue;
                }
            }

            path = path is null || LanguagePattern.IsPattern(path) ? pattern.PathFor(language) : path;
            yield return new CatalogPath(path) { Match = new PatternMatch(path, language, language.Tag) };
        }
    }
}
