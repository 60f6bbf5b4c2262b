using Koine.Formats;

namespace Koine.Cli;

/// <summary>Reads the files of one run with its options, and finds their source-language files. Any thread may use it.</summary>
internal sealed class CatalogLoader(CommandContext context, ReadOptions options)
{
    private readonly Dictionary<string, Lazy<Catalog>> _sources = [];

    public ReadOptions Options => options;

    public Language SourceLanguage => options.SourceLanguage ?? Language.Parse(context.Configuration.SourceLanguage ?? "en");

    /// <summary>Finds the files of the arguments, without those whose path names another language than --language.</summary>
    public List<CatalogPath> Find(string[] arguments)
    {
        var files = CatalogFinder.FindAll(context, arguments);
        if (files.Count == 0)
        {
            throw new UsageException("No catalog has a language yet. Start one with 'koine init --language TAG'.");
        }

        if (options.Language is { } wanted && files.RemoveAll(file => IsInOtherLanguage(file, wanted)) > 0 && files.Count == 0)
        {
            throw new UsageException($"None of the catalogs is in {wanted}. Start one with 'koine init --language {wanted}'.");
        }

        return files;
    }

    public LoadedFile Load(CatalogPath file) => Load(file, findsSourceColumn: false);

    /// <summary>Like <see cref="Load(CatalogPath)"/>, but in a table the source language's column is the source of the others.</summary>
    public LoadedFile LoadWithSourceColumn(CatalogPath file) => Load(file, findsSourceColumn: true);

    private LoadedFile Load(CatalogPath file, bool findsSourceColumn)
    {
        var input = file.Path == Paths.Standard
            ? CatalogFile.Open(context.Terminal.OpenInput(), "<stdin>", options.Limits)
            : CatalogFile.Open(file.Path, options.Limits);
        var format = options.Format ?? (file.Set?.Format is { } name ? CatalogFormats.Get(name) : Detect(input));
        var isTable = format.Features.HasFlag(FormatFeatures.ManyLanguages);
        var language = file.IsNamed && !isTable ? options.Language : null;
        var sourceLanguage = isTable && findsSourceColumn ? SourceLanguage : options.SourceLanguage;
        var all = CatalogFile.ReadAll(input, options with { Format = format, Language = language, SourceLanguage = sourceLanguage });
        if (all is [{ Language: null } only])
        {
            // A relative path may lack the folder that names the language.
            only.Language = file.Match?.Language ?? (file.IsNamed ? options.Language : null) ?? LanguageOfFolder(file, only);
        }

        var chosen = all.Where(catalog => options.Language is null || AreAlike(catalog.Language, options.Language)).ToList();
        if (all.Count == 0 || (chosen.Count == 0 && file.IsNamed))
        {
            var languages = string.Join(", ", all.Select(other => other.Language));
            var present = all.Count == 0 ? "It holds no language." : $"Choose one of: {languages}.";
            throw new CatalogException(DiagnosticKind.Unsupported, $"The file has no text to work on. {present}", file.Path);
        }

        return new LoadedFile(file, all, chosen);
    }

    /// <summary>Reads a template or a source-language file, once however many catalogs use it. It must not be changed.</summary>
    public Catalog LoadSource(string path, CatalogPath? user = null)
    {
        Lazy<Catalog>? source;
        lock (_sources)
        {
            if (!_sources.TryGetValue(path, out source))
            {
                source = new Lazy<Catalog>(() => ReadSource(path, user));
                _sources.Add(path, source);
            }
        }

        return source.Value;
    }

    /// <summary>The template that koine.json gives a file, whether the file was named or found through it.</summary>
    public string? FindTemplate(CatalogPath file) =>
        (file.Set ?? FindSet(file))?.Template is { } template ? context.Configuration.Resolve(template) : null;

    /// <summary>The item of koine.json that has this file.</summary>
    public CatalogSet? FindSet(CatalogPath file) => context.Configuration.Catalogs.Find(set =>
        context.Configuration.Resolve(set.Path) is var path
        && (LanguagePattern.IsPattern(path)
            ? new LanguagePattern(path).FindFiles().Exists(match => Paths.AreSame(match.Path, file.Path))
            : Paths.AreSame(path, file.Path)));

    /// <summary>A monolingual catalog's source texts: its template, or the neutral or source-language file beside it.</summary>
    public Catalog? FindSource(LoadedFile file, Catalog catalog)
    {
        if (catalog.Entries.Any(entry => entry.Source is not null) || file.Path == Paths.Standard)
        {
            return null;
        }

        if (file.All.Count > 1)
        {
            return file.All.FirstOrDefault(column => column.Language?.Code == SourceLanguage.Code);
        }

        var path = FindTemplate(file.File) ?? FindSourceBeside(file.Path);
        return path is null ? null : Paths.AreSame(path, file.Path) ? catalog : LoadSource(path, file.File);
    }

    public string? FindSourceBeside(string path) =>
        LanguagePattern.Of(Path.GetFullPath(path)) is { } pattern && FindSourceOf(pattern, SourceLanguage) is { } found
            ? Paths.Display(found)
            : null;

    public static string? FindSourceOf(LanguagePattern pattern, Language language)
    {
        var files = pattern.FindFiles();
        return pattern.FindNeutral()
            ?? (files.Find(file => file.Language == language) ?? files.Find(file => AreAlike(file.Language, language)))?.Path;
    }

    private static bool AreAlike(Language? left, Language right) => left?.Maximized == right.Maximized;

    private static bool IsInOtherLanguage(CatalogPath file, Language wanted) =>
        !file.IsNamed && (file.Match?.Language ?? CatalogFile.LanguageOf(file.Path)) is { } language && !AreAlike(language, wanted);

    private static Language? LanguageOfFolder(CatalogPath file, Catalog catalog) =>
        file.Path == Paths.Standard || catalog.Origin?.Format == CatalogFormats.Pot
            ? null
            : CatalogFile.LanguageOf(Path.GetFullPath(file.Path));

    private ICatalogFormat Detect(CatalogInput input) =>
        ScriptCatalogs.IsScript(input.Name) ? ScriptCatalogs.FormatOf(input, options) : CatalogFormats.Detect(input, options);

    private Catalog ReadSource(string path, CatalogPath? user)
    {
        // --from describes the catalogs. It also describes their source if that is a file of the same kind.
        var isSameKind = user is not null && Path.GetExtension(path) == Path.GetExtension(user.Path);
        var format = isSameKind ? options.Format ?? (user!.Set?.Format is { } name ? CatalogFormats.Get(name) : null) : null;
        var encoding = isSameKind ? options.Encoding : null;
        format ??= ScriptCatalogs.IsScript(path) ? Detect(CatalogFile.Open(path, options.Limits)) : null;
        var all = CatalogFile.ReadAll(path, options with { Format = format, Language = null, Encoding = encoding });
        if (all is [var only])
        {
            only.Language ??= format is null && only.Entries.Any(entry => entry.Source is not null) ? null : options.SourceLanguage;
            return only;
        }

        return all.FirstOrDefault(column => AreAlike(column.Language, SourceLanguage)) ?? throw new CatalogException(
            DiagnosticKind.Ambiguous,
            $"The file has no column for {SourceLanguage}. Say which holds the source texts with --source-language.",
            path);
    }
}
