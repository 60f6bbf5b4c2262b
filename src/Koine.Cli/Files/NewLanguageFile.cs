using Koine.Formats;

namespace Koine.Cli;

/// <summary>A template, and where the files of its languages go.</summary>
/// <param name="Template">The POT file or source-language file.</param>
/// <param name="Output">The path of a language's file, usually with <c>{language}</c>.</param>
/// <param name="Set">The item of koine.json that they come from.</param>
internal sealed record NewLanguageFile(string Template, string Output, CatalogSet? Set = null)
{
    /// <summary>One for each template named, or else one for each item of koine.json that has a template.</summary>
    public static List<NewLanguageFile> Plan(CommandContext context, string[] templates, string? output, string remedy)
    {
        if (templates.Contains(""))
        {
            throw new UsageException(remedy);
        }

        var files = templates.Length > 0
            ? [.. templates.Select(template => new NewLanguageFile(template, output ?? FindPattern(context, template)))]
            : Plan(context.Configuration).ConvertAll(file => file with { Output = output ?? file.Output });
        return files.Count > 0 ? files : throw new UsageException($"{remedy} Or run 'koine init' to save the templates in koine.json.");
    }

    public static List<NewLanguageFile> Plan(KoineConfiguration configuration) =>
    [
        .. configuration.Catalogs
            .Where(set => set.Template is not null && LanguagePattern.IsPattern(set.Path))
            .Select(set => new NewLanguageFile(configuration.Resolve(set.Template!), configuration.Resolve(set.Path), set)),
    ];

    /// <summary>Where the languages of a template would be by custom: de.json, de.po or Resources.de.resx, beside it.</summary>
    public static string UsualPattern(string template) => Path.GetExtension(template) switch
    {
        ".pot" => Path.Join(Path.GetDirectoryName(template), LanguagePattern.Slot + ".po"),
        var extension => LanguagePattern.Of(template)?.Text ?? Path.ChangeExtension(template, LanguagePattern.Slot + extension),
    };

    /// <summary>Reads the template, and works out the path and format for a language.</summary>
    public (Catalog Template, string Path, ICatalogFormat Format) Prepare(CatalogLoader loader, Language language, ICatalogFormat? asked)
    {
        var template = loader.LoadSource(Template, new CatalogPath(Template) { Set = Set });
        var path = LanguagePattern.IsPattern(Output) ? new LanguagePattern(Output).PathFor(language) : Output;
        var own = template.Origin!.Format == CatalogFormats.Pot ? CatalogFormats.Po : template.Origin.Format;
        return (template, path, OutputPaths.FormatOf(path, asked ?? (Set?.Format is { } name ? CatalogFormats.Get(name) : null), own));
    }

    private static string FindPattern(CommandContext context, string template) =>
        Plan(context.Configuration).Find(saved => Paths.AreSame(saved.Template, template))?.Output ?? UsualPattern(template);
}
