namespace Koine.Cli.Tests;

/// <summary>Commands and options are a promise to scripts, so a change to them must be seen in review.</summary>
public class HelpTests : Workspace
{
    private const string RecordPath = "tests/Koine.Cli.Tests/help.txt";

    [Fact]
    public void The_help_of_every_command_is_as_recorded()
    {
        var help = string.Join('\n', HelpOf("koine"));
        if (Environment.GetEnvironmentVariable("KOINE_RECORD") == "1")
        {
            File.WriteAllText(Repository.PathOf(RecordPath), help);
        }

        var recorded = File.ReadAllText(Repository.PathOf(RecordPath));

        var differences = recorded.Split('\n').Except(help.Split('\n')).Select(line => $"- {line}")
            .Concat(help.Split('\n').Except(recorded.Split('\n')).Select(line => $"+ {line}"));
        Assert.True(help == recorded, $"""
            The help differs from {RecordPath}. If that is meant, record it again and commit the file:
              KOINE_RECORD=1 dotnet test --project tests/Koine.Cli.Tests --filter-class '*.HelpTests'
            {string.Join('\n', differences)}
            """);
    }

    private static IEnumerable<string> HelpOf(string command)
    {
        var help = Succeed($"{command["koine".Length..]} --help").Output.ReplaceLineEndings("\n");
        var subcommands = help.Split("Commands:") is [_, var list]
            ? list.Split('\n').Where(line => line is [' ', ' ', not ' ', ..]).Select(line => line.Trim().Split(' ')[0])
            : [];
        return [$"$ {command} --help\n{help}", .. subcommands.SelectMany(name => HelpOf($"{command} {name}"))];
    }
}
