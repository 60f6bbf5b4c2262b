using Koine.Formats;

namespace Koine.Cli.Commands;

/// <summary>A file to push, and its namespace.</summary>
internal sealed record OutgoingFile(LoadedFile Loaded, string Namespace)
{
    /// <summary>The names and contexts under which the server may have this file's keys.</summary>
    public IEnumerable<(string Name, string? Context)> Keys =>
        from catalog in Loaded.Chosen
        from entry in catalog.Entries
        from name in FileSets.IsResx(Loaded.Path) ? [entry.Key.Name, PluralStem.Of(entry.Key.Name)] : new[] { entry.Key.Name }
        select (name, entry.Key.Context);

    /// <summary>Reads the files of the arguments. Folders, patterns and sets bring their templates and neutral files.</summary>
    public static List<OutgoingFile> FindAll(CommandContext context, CatalogLoader loader, string[] arguments, string? askedNamespace)
    {
        var namespaces = new FileNamespaces(loader, askedNamespace);
        var found = loader.Find(arguments).ConvertAll(file => (File: file, Namespace: namespaces.Of(file)));
        if (loader.Options.Language is null)
        {
            var unnamed = found.Where(item => !item.File.IsNamed).ToList();
            found.AddRange(unnamed.SelectMany(item => Companions(loader, item.File), (item, file) => (file, item.Namespace)));
            found.AddRange(arguments.SelectMany(FileSets.ResxFilesIn)
                .Select(path => (new CatalogPath(path), namespaces.Of(new CatalogPath(path)))));
        }

        var distinct = found.DistinctBy(item => Path.GetFullPath(item.File.Path), Paths.Comparer).ToList();
        var names = distinct.ToDictionary(item => item.File.Path, item => item.Namespace);
        var files = distinct.ConvertAll(item => item.File);
        return [.. Batch.Run(context.Terminal, "Reading", files, file => Load(loader, file, names[file.Path]))];
    }

    /// <summary>Whether it may hold source texts, which go first so that translations count as made from them.</summary>
    public bool IsSource(LanguageSet languages) =>
        Loaded.Chosen.Any(catalog => catalog.Language is null || languages.Find(catalog.Language.Tag) == languages.Default);

    private static IEnumerable<CatalogPath> Companions(CatalogLoader loader, CatalogPath file) =>
        new[] { loader.FindTemplate(file), LanguagePattern.Of(file.Path)?.FindNeutral() }
            .OfType<string>()
            .Select(path => new CatalogPath(path));

    private static OutgoingFile Load(CatalogLoader loader, CatalogPath path, string namespaceName)
    {
        var file = loader.Load(path);

        // Taken for the default language, a translation would replace the source texts.
        var isSource = path is { IsNamed: false, Folder: null, Set: null }
            || FileSets.IsResx(path.Path)
            || file.Format == CatalogFormats.Pot;
        return !isSource && file.Chosen.Any(catalog => catalog.Language is null)
            ? throw new CatalogException(DiagnosticKind.Ambiguous, "Nothing tells the file's language. Name it with --language.", path.Path)
            : new OutgoingFile(file, namespaceName);
    }
}
