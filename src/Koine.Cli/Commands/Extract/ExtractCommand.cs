using System.CommandLine;

namespace Koine.Cli.Commands;

internal sealed class ExtractCommand : KoineCommand
{

    private readonly Argument<string[]> _paths;
    private readonly Option<string> _output;
    private readonly Option<string> _to;
    private readonly Option<bool> _check;
    private readonly Option<bool> _removeUnused;
    private readonly Option<bool> _sort;
    private readonly Option<string> _references;
    private readonly Option<string[]> _commentTags;
    private readonly CodeArguments _code;
    private readonly Option<string> _sourceLanguage;
    private readonly Option<string> _encoding;
    private readonly LimitArguments _limits;

    public ExtractCommand()
        : base("extract", "Find the messages in source code, and write them to a template.")
    {
        _paths = AddPaths("PATH", "Source files and folders. By default, those in koine.json.");
        _output = AddText(
            "--output",
            "FILE",
            "The catalog to write or update, in any format; {namespace} makes one for each. [default: -]",
            "-o");
        _to = AddText("--to", "FORMAT", "The output's format, if its name does not tell.");
        _check = AddFlag("--check", "Write nothing, and exit with 1 if the output is out of date.");
        _removeUnused = AddFlag("--remove-unused", "Also remove keys that have a text in the output, if no code can be using them.");
        _sort = AddFlag("--sort", "Order messages by key, and not by first use.");
        _references = AddText("--references", "line|file|none", "How much to say of where a message is used. [default: line]");
        _commentTags =
            AddTexts("--comment-tag", "TAG", "Comments that begin with this are notes, like those with 'Translators'.", "--add-comments");
        _code = new CodeArguments(this);
        _sourceLanguage = AddText("--source-language", "TAG", "The language of the texts in the code. [default: en]");
        _encoding = AddText("--encoding", "NAME", "The encoding of the source files, such as windows-1252.");
        _limits = new LimitArguments(this);
    }

    public override string Examples => """
        koine extract src -o locale/messages.pot
        koine extract src -o locales/en/{namespace}.json
        koine extract app --keyword tr --keyword trn:1,2 -o app.pot --check
        """;

    public override ExitStatus Run(CommandContext context)
    {
        var settings = context.Configuration.Extract ?? new ExtractSettings();
        var reader = new SettingReader(context.Configuration);
        var paths = context.Get(_paths) is { Length: > 0 } given ? given : reader.Paths("extract.paths", settings.Paths);
        if (paths.Length == 0 || paths.Contains(""))
        {
            throw new UsageException("Name the source files or folders, as in 'koine extract src -o messages.pot'.");
        }

        // The saved output belongs to the saved paths. Filling it from a part of them would drop the other messages.
        var output = context.Get(_output) ?? (context.Get(_paths).Length == 0 ? reader.Path("extract.output", settings.Output) : null);
        if (context.Get(_check) && output is null or Paths.Standard)
        {
            throw new UsageException("--check needs the file to compare with. Name it with -o.");
        }

        var options = _code.Read(context);
        var references =
            reader.Choose("extract.references", context.GetChoice(_references) ?? settings.References ?? "line", "line|file|none");
        var job = new ExtractJob(context.Terminal, output ?? Paths.Standard, context.GetFormat(_to))
        {
            Options = options with
            {
                CommentTags =
                    [.. options.CommentTags, .. reader.Texts("extract.commentTags", settings.CommentTags), .. context.Get(_commentTags)],
                Encoding = context.Get(_encoding),
                Limits = _limits.Read(context),
            },
            SourceLanguage = context.GetLanguage(_sourceLanguage) ?? Language.Parse(context.Configuration.SourceLanguage ?? "en"),
            WritesLines = references == 0,
            WritesFiles = references < 2,
            Sorts = context.Get(_sort) || reader.Flag("extract.sort", settings.Sort, otherwise: false),
            RemovesUnused = context.Get(_removeUnused),
            UsedKeys = reader.Texts("check.usedKeys", context.Configuration.Check?.UsedKeys),
        };
        return job.Run(paths, onlyChecks: context.Get(_check));
    }
}
