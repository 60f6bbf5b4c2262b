using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Koine.Cli;

/// <summary>The usual help, followed by a command's examples, the formats and the exit statuses.</summary>
/// <param name="terminal">Tells whether a person is watching. Otherwise lines are not wrapped, so that the text is always the same.</param>
internal sealed class HelpWithExamples(Terminal terminal) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var help = terminal.IsInteractive ? new HelpAction() : new HelpAction { MaxWidth = int.MaxValue };
        var status = help.Invoke(parseResult);
        var output = parseResult.InvocationConfiguration.Output;
        var command = parseResult.CommandResult.Command;
        if (command is KoineCommand { Examples: var examples })
        {
            output.WriteLine("Examples:");
            output.WriteLine("  " + examples.ReplaceLineEndings(output.NewLine + "  "));
            output.WriteLine();
        }

        if (command.Options.Any(option => option.HelpName == "FORMAT" || option is VersionOption))
        {
            output.WriteLine($"Formats: {Wording.FormatNames}.");
        }

        output.WriteLine("Exit status: 0 for success, 1 for findings, 2 for bad usage or unreadable input.");
        return status;
    }
}
