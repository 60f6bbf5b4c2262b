using System.CommandLine;

namespace Koine.Cli;

/// <summary>The options of every command that reads catalogs.</summary>
internal sealed class ReadArguments(KoineCommand command, string languageHelp = ReadArguments.LanguageHelp)
{
    private const string LanguageHelp = "The language of the files named. Of folders, patterns and tables, only this language is taken.";

    private readonly Option<string> _from = command.AddText("--from", "FORMAT", "The input's format, if its name and content do not tell.");
    private readonly Option<string> _language = command.AddText("--language", "TAG", languageHelp, "-l");
    private readonly Option<string> _sourceLanguage = command.AddText("--source-language", "TAG", "The language of the source texts.");
    private readonly Option<string> _encoding = command.AddText("--encoding", "NAME", "The input's encoding, such as windows-1252.");
    private readonly LimitArguments _limits = new(command);

    public CatalogLoader CreateLoader(CommandContext context)
    {
        // koine.json is read only if it is needed, but one that was asked for must exist and be sound.
        _ = context.ConfigurationPath is null ? null : context.Configuration;
        return new CatalogLoader(context, GetOptions(context));
    }

    private ReadOptions GetOptions(CommandContext context) => new()
    {
        Format = context.GetFormat(_from),
        Language = context.GetLanguage(_language),
        SourceLanguage = context.GetLanguage(_sourceLanguage),
        Encoding = context.Get(_encoding),
        Limits = _limits.Read(context),
    };
}
