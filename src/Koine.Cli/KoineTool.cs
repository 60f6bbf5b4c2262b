using System.CommandLine;
using System.CommandLine.Help;
using Koine.Cli.Commands;
using Koine.Formats;

namespace Koine.Cli;

/// <summary>The <c>koine</c> command: reads the arguments, runs a subcommand, and turns failures into messages.</summary>
internal static class KoineTool
{
    public static ExitStatus Run(string[] arguments, Terminal terminal)
    {
        var common = new CommonOptions();

        // Not a RootCommand, which would call itself after the assembly.
        var root = new Command("koine", "Works with translation catalogs in any format.")
        {
            new InitCommand(),
            new ExtractCommand(),
            new CheckCommand(),
            new ConvertCommand(),
            new MergeCommand(),
            new CompileCommand(),
            new SyncCommand(),
            new StatsCommand(),
            new PseudoCommand(),
            new WorkbookCommand(),
            new ServeCommand(),
            new Command("token", "Create, list and revoke a server's tokens.")
            {
                new TokenCreateCommand(),
                new TokenListCommand(),
                new TokenRevokeCommand(),
            },
            new PushCommand(),
            new PullCommand(),
            new BackupCommand(),
            new RestoreCommand(),
            new HelpOption { Action = new HelpWithExamples(terminal) },
            new VersionOption(),
            common.Configuration,
            common.Quiet,
        };

        // A path may begin with "@", as the folders of npm scopes do.
        var parsed = root.Parse(arguments is [] ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            return Run(parsed, common, terminal);
        }
        catch (UsageException error)
        {
            terminal.Report(new Diagnostic(DiagnosticSeverity.Error, DiagnosticKind.Unsupported, error.Message, "koine"));
        }
        catch (CatalogException error)
        {
            terminal.Report(error.Diagnostics);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            terminal.Report(new Diagnostic(DiagnosticSeverity.Error, DiagnosticKind.FileAccess, error.Message, "koine"));
        }
        catch (OutOfMemoryException)
        {
            const string Message = "There is not enough memory for these files. Work on fewer at a time, or split the largest.";
            terminal.Report(new Diagnostic(DiagnosticSeverity.Error, DiagnosticKind.Limit, Message, "koine"));
        }
        catch (Exception error) when (Environment.GetEnvironmentVariable("KOINE_TRACE") is null or "")
        {
            var message = $"Koine failed unexpectedly: {error.Message} Please report this; KOINE_TRACE=1 shows the details.";
            terminal.Report(new Diagnostic(DiagnosticSeverity.Error, DiagnosticKind.Unsupported, message, "koine"));
        }

        return ExitStatus.BadInput;
    }

    private static ExitStatus Run(ParseResult parsed, CommonOptions common, Terminal terminal)
    {
        if (parsed.Action is HelpWithExamples or not { ClearsParseErrors: true })
        {
            RegisterFormats();
        }

        if (parsed.Action is { ClearsParseErrors: true })
        {
            parsed.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error });
            return ExitStatus.Success;
        }

        UsageCheck.ThrowIfWrong(parsed);
        terminal.IsQuiet = parsed.GetValue(common.Quiet);
        var command = (KoineCommand)parsed.CommandResult.Command;
        return command.Run(new CommandContext(parsed, terminal, parsed.GetValue(common.Configuration)));
    }

    // A method of its own, so that --version loads no format, and a lambda, so that only a file that needs it loads XLSX.
    private static void RegisterFormats() => CatalogFormats.RegisterOnDemand = static () => Workbooks.XlsxFormat.Register();
}
