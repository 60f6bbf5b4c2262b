using System.Text;

namespace Koine.Cli.Tests;

public class ToolTests : Workspace
{
    private const string Open = "msgid \"Open\"\nmsgstr \"Öffnen\"";

    [Fact]
    public void The_version_is_printed_alone() => Assert.Matches(@"^\d+\.\d+\.\d+\S*\r?\n$", Succeed("--version").Output);

    [Fact]
    public void Every_command_is_listed_and_has_help_with_examples_that_use_its_own_options()
    {
        static IEnumerable<string> CommandsOf(string group) => Succeed($"{group} --help").Output.Split("Commands:") is [_, var list]
            ? list.Split('\n')
                .Where(line => line is [' ', ' ', not ' ', ..])
                .SelectMany(line => CommandsOf($"{group} {line.Trim().Split(' ')[0]}"))
            : [group.Trim()];

        var commands = CommandsOf("").ToList();

        Assert.True(commands.Count >= 7);
        foreach (var name in commands)
        {
            var help = Succeed($"{name} --help").Output.Split("Examples:");
            Has($"koine {name}", help[1]);
            Assert.All(help[1].Split(' ', '\n').Where(word => word is ['-', '-', ..]), option => Has(option, help[0]));
        }
    }

    [Theory]
    [InlineData("mrege", "Did you mean merge?")]
    [InlineData("-q", "Name a command")]
    [InlineData("compile de.po --fuzzy", "There is no option --fuzzy. Did you mean --use-fuzzy?")]
    [InlineData("compile de.po -o", "Required argument missing")]
    [InlineData("compile", "run 'koine init'")]
    [InlineData("stats nowhere.po", "nowhere.po: There is no such file.")]
    [InlineData("convert de.po", "Name the input and the output")]
    [InlineData("convert de.po out.po --to gettext", "There is no format 'gettext'")]
    [InlineData("convert de.po out.doc", "does not tell which format")]
    [InlineData("stats de.po --language Deutsch", "takes a language tag")]
    [InlineData("stats de.po --minimum 101", "from 0 to 100")]
    [InlineData("stats de.po --report xml", "one of text, json")]
    [InlineData("stats de.po --config nowhere.json", "nowhere.json: There is no such file.")]
    [InlineData("merge de.po", "give --template")]
    [InlineData("sync de.po", "two or more")]
    public void Bad_usage_gets_status_2_and_a_remedy(string commandLine, string reason)
    {
        WritePo("de.po", "de", Open);

        AssertRefused(commandLine, reason);
    }

    [Theory]
    [InlineData("{\n  \"catalog\": []\n}", "koine.json:2:")]
    [InlineData("{ \"catalog\": [] }", "'catalog' is not a setting")]
    [InlineData("{ \"catalogs\": [", "koine.json:1:16: The JSON ends too early.")]
    [InlineData("{ \"catalogs\": 1 }", "wrong kind of value")]
    [InlineData("{ \"catalogs\": null }", "wrong kind of value")]
    [InlineData("{ \"catalogs\": [null] }", "needs a 'path'")]
    [InlineData("{ \"catalogs\": [{}] }", "lacks 'path'")]
    [InlineData("{ \"catalogs\": [{ \"path\": \"a\", \"format\": \"b\" }] }", "no format 'b'")]
    [InlineData("{ \"sourceLanguage\": \"English\" }", "must be a language tag")]
    [InlineData("{ \"sync\": [\"web\"] }", "'sync' lists 'web'")]
    public void A_fault_in_the_configuration_is_explained(string json, string reason)
    {
        Write("koine.json", json);

        AssertRefused("stats", reason);
    }

    [Fact]
    public void The_configuration_is_found_from_a_subfolder_as_people_save_it()
    {
        WritePo("po/de.po", "de", Open);
        File.WriteAllText("koine.json", "{ // ours\r\n \"catalogs\": [{ \"path\": \"po/{language}.po\", },], }", Encoding.Unicode);
        Environment.CurrentDirectory = Directory.CreateDirectory("src").FullName;

        Has(Path.Join("..", "po", "de.po"), Succeed("stats").Output);
    }

    [Fact]
    public void Limits_can_be_raised()
    {
        WritePo("de.po", "de", $"msgid \"Long\"\nmsgstr \"{new string('x', 1_100_000)}\"");

        Assert.Equal(2, Koine("stats de.po").ExitCode);
        Has("100%", Succeed("stats de.po --max-text-length 2000000").Output);
        Assert.Equal(2, Koine("stats de.po --max-text-length 2000000 --max-file-size 1").ExitCode);
    }

    [Fact]
    public void Colour_is_for_terminals_only()
    {
        Assert.Equal(Terminal.AllowsColour, Koine("stats x.po", isInteractive: true).Error.Contains('\e'));
        Lacks("\e", Koine("stats x.po").Error);
    }

    [Fact]
    public void Escape_sequences_in_a_file_do_not_reach_the_terminal()
    {
        WritePo("de.po", "de", "msgid \"\\033[2J\"\nmsgstr \"a\"\n\nmsgid \"\\033[2J\"\nmsgstr \"b\"");

        AssertRefused("stats de.po", @"\u001b[2J");
    }

    [Fact]
    public void Long_work_shows_progress_on_a_terminal()
    {
        var screen = new MemoryStream();
        using var terminal = new Terminal(() => Stream.Null, () => Stream.Null, () => screen, () => true);

        var results = Batch.Run(terminal, "Waiting", ["a"], item => SpinWait.SpinUntil(() => screen.Length > 20, 20_000) ? item : "");

        Assert.Equal(["a"], results);
        Has("Waiting", Encoding.UTF8.GetString(screen.ToArray()));
    }
}
