using System.CommandLine;

namespace Koine.Cli.Commands;

internal sealed class WorkbookCommand : Command
{
    public WorkbookCommand()
        : base("workbook", "Translate Excel workbooks without breaking their formulas.")
    {
        Subcommands.Add(new WorkbookExtractCommand());
        Subcommands.Add(new WorkbookTranslateCommand());
    }
}
