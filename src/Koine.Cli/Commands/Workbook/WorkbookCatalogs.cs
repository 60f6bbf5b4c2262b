namespace Koine.Cli.Commands;

/// <summary>The catalogs of --catalog, with their source texts, grouped by language.</summary>
internal sealed class WorkbookCatalogs
{
    public WorkbookCatalogs(CommandContext context, CatalogLoader loader, string[] arguments, string? sourcePath)
    {
        if (arguments.Length == 0)
        {
            throw new UsageException("Name the translations with --catalog, as in --catalog fr.po.");
        }

        var found = loader.Find(arguments);
        var files = Batch.Run(context.Terminal, "Reading", found, loader.Load);
        context.Terminal.Report(files.SelectMany(file => file.Diagnostics));
        var catalogs = (
            from file in files
            from catalog in file.Chosen
            let source = sourcePath is null ? loader.FindSource(file, catalog) : loader.LoadSource(sourcePath, file.File)
            let sourceLanguage = source?.Language ?? catalog.SourceLanguage
            let isSource = source == catalog || (catalog.Language is not null && catalog.Language == sourceLanguage)
            select (Catalog: source is null ? catalog : catalog.WithSource(source), IsSource: isSource)).ToList();

        // A folder or a table often has the source language too, and the master is that already.
        var translations = catalogs
            .Where(item => !item.IsSource || catalogs.TrueForAll(other => other.IsSource))
            .Select(item => item.Catalog)
            .ToList();

        // A catalog that names no language, such as a file of exceptions, joins the only one there is.
        var languages = translations.Select(catalog => catalog.Language).OfType<Language>().Distinct().ToList();
        var only = languages.Count == 1 ? languages[0] : null;
        ByLanguage = [.. translations.GroupBy(catalog => catalog.Language ?? only)];
        IsOnePerLanguage = ByLanguage.Count > 1 || found.Exists(file => !file.IsNamed);
        Files = [.. found.Select(file => file.Path), .. sourcePath is null ? [] : new[] { sourcePath }];
    }

    public List<IGrouping<Language?, Catalog>> ByLanguage { get; }

    /// <summary>Whether there are several languages, or may be on another day, as in a folder.</summary>
    public bool IsOnePerLanguage { get; }

    public List<string> Files { get; }
}
