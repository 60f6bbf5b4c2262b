using System.CommandLine;
using Koine.Extraction;

namespace Koine.Cli.Commands;

/// <summary>The options of the commands that read source code. They add to "extract" in koine.json.</summary>
internal sealed class CodeArguments(KoineCommand command)
{
    // In the order of SourceKind and HtmlLibrary.
    private const string Kinds = "none|csharp|razor|html|aspx|javascript|typescript|tsx|vue|python|template|list";
    private const string Libraries = "angular-gettext|angular-translate|ngx-translate";

    private readonly Option<string[]> _keywords =
        command.AddTexts("--keyword", "NAME[:ARGS]", "Another function to look for, as xgettext writes it: tr, trn:1,2 or trc:1c,2.", "-k");

    private readonly Option<bool> _noDefaults = command.AddFlag("--no-default-keywords", "Look for no functions but those of --keyword.");

    private readonly Option<string[]> _extensions =
        command.AddTexts("--extension", "EXT=KIND", $"Read files that end in EXT as one of: {Kinds.Replace("|", ", ")}.");

    private readonly Option<string> _library =
        command.AddText(
            "--library",
            "NAME",
            $"Whose 'translate' the HTML uses, if package.json does not tell: {Libraries.Replace("|", ", ")}.");

    private readonly Option<string[]> _exclude =
        command.AddTexts("--exclude", "PATTERN", "Source files to leave out, written as in .gitignore.");
    private readonly Option<bool> _noGitIgnore = command.AddFlag("--no-gitignore", "Also read source files that git ignores.");

    public ExtractionOptions Read(CommandContext context)
    {
        var configuration = context.Configuration;
        var settings = configuration.Extract ?? new ExtractSettings();
        var reader = new SettingReader(configuration);
        var baseFolder = Path.GetFullPath(configuration.Resolve("."));
        var (librarySetting, library) = context.Get(_library) is { } given ? (_library.Name, given) : ("extract.library", settings.Library);
        return new ExtractionOptions
        {
            Keywords =
            [
                .. ParseKeywords(reader, "extract.keywords", reader.Texts("extract.keywords", settings.Keywords)),
                .. ParseKeywords(reader, _keywords.Name, [.. context.Get(_keywords)]),
            ],
            UsesDefaultKeywords = !context.Get(_noDefaults)
                && reader.Flag("extract.defaultKeywords", settings.DefaultKeywords, otherwise: true),
            Extensions = ReadExtensions(context, reader, settings),
            HtmlLibrary = library is null ? null : (HtmlLibrary)reader.Choose(librarySetting, library, Libraries),
            Exclude = [.. reader.Texts("extract.exclude", settings.Exclude), .. context.Get(_exclude).Select(
                pattern => Rebase(pattern, baseFolder))],
            UsesGitIgnore = !context.Get(_noGitIgnore),
            BaseFolder = baseFolder,
        };
    }

    private static List<Keyword> ParseKeywords(SettingReader reader, string setting, List<string> notations)
    {
        try
        {
            return notations.ConvertAll(Keyword.Parse);
        }
        catch (FormatException error)
        {
            throw reader.Wrong(setting, $"is wrong. {error.Message}");
        }
    }

    // A path on the command line starts at the current folder, which need not be that of koine.json.
    private static string Rebase(string pattern, string baseFolder) =>
        pattern.TrimEnd('/').Contains('/') && pattern is not (['*', '*', ..] or ['!', ..])
            ? "/" + Path.GetRelativePath(baseFolder, pattern).Replace('\\', '/')
            : pattern;

    private Dictionary<string, SourceKind> ReadExtensions(CommandContext context, SettingReader reader, ExtractSettings settings)
    {
        var kinds = new Dictionary<string, SourceKind>();
        foreach (var (extension, kind) in settings.Extensions ?? [])
        {
            kinds["." + extension.TrimStart('.')] = (SourceKind)reader.Choose($"extract.extensions.{extension}", kind, Kinds);
        }

        foreach (var mapping in context.Get(_extensions))
        {
            var halves = mapping.Split('=') is [not "", _] pair
                ? pair
                : throw reader.Wrong(_extensions.Name, $"takes a pair such as .tpl=html, not '{mapping}'.");
            kinds["." + halves[0].TrimStart('.')] = (SourceKind)reader.Choose(_extensions.Name, halves[1], Kinds);
        }

        return kinds;
    }
}
