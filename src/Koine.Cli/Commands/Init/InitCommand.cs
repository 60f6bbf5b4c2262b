using System.CommandLine;
using Koine.Formats;

namespace Koine.Cli.Commands;

internal sealed class InitCommand : KoineCommand
{
    private readonly Argument<string[]> _folder;
    private readonly Option<string[]> _languages;
    private readonly Option<string> _template;
    private readonly Option<string> _output;
    private readonly Option<string> _sourceLanguage;
    private readonly Option<string> _newText;

    public InitCommand()
        : base("init", "Find a repository's catalogs and write koine.json, or start a new language.")
    {
        _folder = AddPaths("FOLDER", "The repository. By default, the current folder.");
        _languages = AddTexts("--language", "TAG", "Start this language in every catalog. May be repeated.", "-l");
        _template = AddText("--template", "FILE", "Start the language from this template alone, without koine.json.", "-t");
        _output = AddText("--output", "OUT", "The new language's file. By default, beside the other languages.", "-o");
        _sourceLanguage = AddText("--source-language", "TAG", "The language that the texts are written in first. [default: en]");
        _newText = AddText("--new-text", "empty|source|marked|omit", MergeJob.NewTextHelp);
    }

    public override string Examples => """
        koine init
        koine init --language pl
        koine init --language pl --template messages.pot -o pl/LC_MESSAGES/messages.po
        """;

    public override ExitStatus Run(CommandContext context)
    {
        var languages = context.GetLanguages(_languages);
        var (template, output) = (context.Get(_template), context.Get(_output));
        if (languages.Length == 0 && (template ?? output) is not null)
        {
            languages = output is not null && CatalogFile.LanguageOf(output) is { } named
                ? [named]
                : throw new UsageException("Say which language to start, as in 'koine init --language pl'.");
        }

        var starts = template is null
            ? NewLanguageFile.Plan(Configure(context, isOnlyTask: languages.Length == 0))
            : NewLanguageFile.Plan(context, [template], output, "Name the template.");
        if (languages.Length > 0)
        {
            StartLanguages(context, starts.ConvertAll(start => start with { Output = output ?? start.Output }), languages);
        }

        return ExitStatus.Success;
    }

    private static void List(Terminal terminal, KoineConfiguration configuration, CatalogSet set)
    {
        var path = configuration.Resolve(set.Path);
        var tags = LanguagePattern.IsPattern(path) ? new LanguagePattern(path).FindFiles().ConvertAll(file => file.Language.Tag) : [];
        var template = set.Template is null ? "no template" : $"template {set.Template}";
        terminal.Output.WriteLine($"{set.Name}: {set.Path} ({(tags.Count > 0 ? string.Join(", ", tags) + "; " : "")}{template})");
    }

    private KoineConfiguration Configure(CommandContext context, bool isOnlyTask)
    {
        var folder = context.Get(_folder) switch
        {
            [] when context.ConfigurationPath is { } asked => Paths.FolderOf(asked),
            [] when !isOnlyTask && context.Configuration.FilePath is { } nearest => Paths.FolderOf(nearest),
            [] => ".",
            [var one] when Directory.Exists(one) => one,
            [var one] => throw new UsageException($"There is no folder '{one}'. To start a language, write 'koine init --language {one}'."),
            _ => throw new UsageException("Name one folder at most. To start languages, write 'koine init --language de --language fr'."),
        };
        var path = context.ConfigurationPath ?? Paths.Display(Path.GetFullPath(Path.Join(folder, ConfigurationFile.Name)));
        var existing = File.Exists(path) ? ConfigurationFile.Load(path) : null;
        if (existing is not null && !isOnlyTask)
        {
            return existing;
        }

        var sourceLanguage = context.GetLanguage(_sourceLanguage) ?? Language.Parse(existing?.SourceLanguage ?? "en");
        var sets = new CatalogDiscovery(Paths.FolderOf(path), sourceLanguage).Find(folder);
        if (existing is not null)
        {
            // The file is the user's by now, with comments and choices that writing it again would lose.
            context.Terminal.Summarize(path, "exists already, and was left as it is");
            foreach (var set in sets.Where(set => !existing.Catalogs.Exists(known => known.Path == set.Path)))
            {
                context.Terminal.Warn(path, $"It does not list {set.Path}. Add it to 'catalogs' if commands should work on it.");
            }

            return existing;
        }

        var configuration = new KoineConfiguration
        {
            Version = ConfigurationFile.Version,
            SourceLanguage = sourceLanguage.Tag,
            Catalogs = sets,
            FilePath = path,
        };
        if (isOnlyTask || sets.Count > 0)
        {
            AtomicFile.Write(path, ConfigurationFile.Render(configuration));
            sets.ForEach(set => List(context.Terminal, configuration, set));
            context.Terminal.Summarize(path, $"lists {Wording.Count(sets.Count, "catalog")}");
            if (sets.Count > 1)
            {
                context.Terminal.Summarize(path, $"for 'koine sync', add {SyncCommand.SettingFor(sets)}, the highest authority first");
            }
        }

        return configuration;
    }

    private void StartLanguages(CommandContext context, List<NewLanguageFile> starts, Language[] languages)
    {
        if (starts.Count == 0)
        {
            throw new UsageException("No catalog has a template to start a language from. Give --template FILE, or add one to koine.json.");
        }

        var loader = new CatalogLoader(context, new ReadOptions { SourceLanguage = context.GetLanguage(_sourceLanguage) });
        var pending = new List<PendingFile>();
        foreach (var (start, language) in starts.SelectMany(_ => languages, (start, language) => (start, language)))
        {
            var (template, path, format) = start.Prepare(loader, language, asked: null);
            if (Paths.HasContent(path))
            {
                context.Terminal.Warn(path, "The file exists, and was left as it is. 'koine merge' brings it up to date.");
                continue;
            }

            if (!PluralRules.AreKnownFor(language))
            {
                context.Terminal.Warn(path, $"CLDR has no plural rules for {language}, so it counts like English. Check that.");
            }

            var newText = context.GetMissingText(_newText) ?? MergeJob.UsualNewText(format);
            var options = new MergeOptions { Features = format.Features, NewText = newText };
            var catalog = CatalogMerger.StartLanguage(template, language, options);
            pending.Add(PendingFile.Render(path, [catalog], new WriteOptions { Format = format }));
        }

        PendingFile.WriteAll(context.Terminal, pending);
        pending.ForEach(file => context.Terminal.Summarize(file.Path, "created"));
    }
}
