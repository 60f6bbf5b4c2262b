using Koine.Formats;
using Koine.Workbooks.Tests;

namespace Koine.Cli.Tests.Docs;

/// <summary>Follows docs/guide-catalogs-in-ci.md, taking its commands from the page. The translations are model-written.</summary>
public class CatalogsInCiGuide : Workspace
{
    private static readonly string Page = File.ReadAllText(Repository.PathOf("docs/guide-catalogs-in-ci.md"));

    public CatalogsInCiGuide()
    {
        const string Messages = "msgid \"Total\"\nmsgstr \"{0}\"\n\n#, python-format\nmsgid \"Hello, %(name)s\"\nmsgstr \"{1}\"";
        WritePo("po/app.pot", null, Messages.Replace("{0}", "").Replace("{1}", ""));
        WritePo("po/de.po", "de", Messages.Replace("{0}", "Summe").Replace("{1}", "Hallo, %(name)s"));
        WriteWorkbook("A1 Total | A2 Rent");
    }

    [Fact]
    public void A_team_sets_it_up_and_each_kind_of_slip_fails_the_build()
    {
        SetUp();
        Assert.Null(FirstFailureInCi());

        Write("workbooks/de.po", Read("workbooks/de.po").Replace("Summe", "Gesamt"));
        AssertCiFailsAt("sync");
        CommandsUnder("When it fails").ForEach(command => Succeed(command));
        Assert.Null(FirstFailureInCi());

        WriteWorkbook("A1 Total | A2 Rent | A3 Travel");
        AssertCiFailsAt("merge");
        CommandsUnder("When it fails").ForEach(command => Succeed(command));
        Assert.Null(FirstFailureInCi());

        CommandsUnder("Build").ForEach(command => Succeed(command));
        Assert.Equal("Summe", Saved.Open("out/de/budget.xlsx")["A1"]);
        Assert.Equal("Summe", CatalogFile.Read("po/de.mo").Find("Total").Translation);

        Write("po/de.po", Read("po/de.po").Replace("Hallo, %(name)s", "Hallo, %(Name)s"));
        AssertCiFailsAt("check");
        CommandsUnder("Faults that are there already").ForEach(command => Succeed(command));
    }

    [Fact]
    public void A_step_that_comes_too_early_names_the_one_before_it()
    {
        AssertRefused("sync po workbooks", "make their template with 'koine workbook extract'");

        Succeed(CommandsUnder("Set up")[0]);
        AssertRefused("sync po workbooks", "Start a language with 'koine init --language TAG --template workbooks");

        Has("add \"sync\": [\"po\", \"workbooks\"]", Succeed("init").Error);
        AssertRefused("sync", "as in \"sync\": [\"po\", \"workbooks\"]");
    }

    private static List<string> CommandsUnder(string heading)
    {
        var lines = Page.Split($"\n## {heading}\n")[1].Split("\n## ")[0].Split('\n').Select(line => line.Replace("- run:", "").Trim());
        var commands = lines.Where(line => line.StartsWith("koine ", StringComparison.Ordinal)).ToList();
        Assert.NotEmpty(commands);
        return commands.ConvertAll(line => line["koine ".Length..].Split(" #")[0].Replace("'", "").Trim());
    }

    private static void WriteWorkbook(string cells)
    {
        Directory.CreateDirectory("workbooks");
        File.WriteAllBytes("workbooks/budget.xlsx", new Book().Sheet("Budget", cells).Save().Content.Span);
    }

    private static (string Command, ProgramResult Result)? FirstFailureInCi() => CommandsUnder("In CI")
        .Select(command => ((string, ProgramResult Result)?)(command, Koine(command)))
        .FirstOrDefault(step => step.Value.Result.ExitCode != 0);

    private static void AssertCiFailsAt(string name)
    {
        var (command, result) = FirstFailureInCi().Value;

        Assert.Equal((name, 1), (command.Split(' ')[0], result.ExitCode));
        Has(result.Output.Split('\n')[0].Replace("%25", "%").Split("::")[^1].Split(": ", 2)[^1], Page);
    }

    private void SetUp()
    {
        CommandsUnder("Set up").ForEach(command => Succeed(command));
        var shown = Page.Split("```json\n")[1].Split("```")[0];
        var written = JsonOf("koine.json");
        Write("koine.json", shown);
        var withoutOrder = JsonOf("koine.json");
        withoutOrder.Remove("sync");
        Assert.Equal(written.ToJsonString(), withoutOrder.ToJsonString());

        CommandsUnder("Say who is right").ForEach(command => Succeed(command));
        Has("msgid \"Total\"\nmsgstr \"Summe\"", Read("workbooks/de.po"));
    }
}
