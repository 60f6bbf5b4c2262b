using System.Text;
using Koine.Formats;

namespace Koine.Cli.Tests;

public class ConfigurationTests : Workspace
{
    private const string Settings = "{\n  \"catalogs\": [{ \"name\": \"größe\", \"path\": \"de.po\" }]\n}\n";

    public ConfigurationTests() => WritePo("de.po", "de", "msgid \"Save\"\nmsgstr \"Sichern\"");

    [Fact]
    public void A_file_of_version_1_drives_the_commands()
    {
        File.Copy(Repository.PathOf("tests/Koine.Cli.Tests/Fixtures/koine.v1.json"), "koine.json");
        Write("src/a.script", "# NOTE: a verb\ntr('Save')\n_('Left out')");
        Write("src/old/b.script", "tr('Left out')");
        Write("po/de.po", Read("de.po"));
        Write("web/en.json", "{\n  \"save\": \"Save\"\n}\n");
        Write("web/de.json", "{\n  \"save\": \"\"\n}\n");
        Write("baseline.json", "");

        Succeed("extract");
        Succeed("merge");
        Succeed("sync");
        Succeed("compile app");
        var check = Koine("check");

        Has("#. NOTE: a verb\n#: src/a.script\nmsgid \"Save\"", Read("po/de.po"));
        Lacks("Left out", Read("po/app.pot"));
        Assert.Equal("Sichern", CatalogFile.Read("out/de.bin").Find("Save").Translation);
        Has("1 error and 0 warnings", check.Error);
        Assert.Matches("^web/de.json:2:11: error: .*Write Speichern", check.Output);
        var saved = ConfigurationFile.Load("koine.json");
        Assert.Equal(("http://127.0.0.1:5646", "shop", "site"), (saved.Server, saved.Project, saved.Catalogs[1].Namespace));
    }

    [Fact]
    public void A_new_file_states_its_version()
    {
        Succeed("init");

        Assert.StartsWith("{\n  \"version\": 1,", Read("koine.json"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("init")]
    [InlineData("init --language fr")]
    [InlineData("compile")]
    [InlineData("check --fix")]
    public void A_file_from_a_newer_release_is_refused_untouched(string command)
    {
        Write("koine.json", """{ "future": true, "version": 2, "catalogs": [{ "path": "de.po" }] }""");

        AssertRefused(command, "koine.json:1:30: The file has version 2, from a newer release");
    }

    [Theory]
    [InlineData("utf-8", "\uFEFF")]
    [InlineData("utf-16", "\uFEFF// saved by PowerShell\n")]
    [InlineData("utf-16BE", "")]
    public void It_is_read_as_people_save_it(string encoding, string start)
    {
        File.WriteAllBytes("koine.json", Encoding.GetEncoding(encoding).GetBytes((start + Settings).ReplaceLineEndings("\r\n")));

        Has("100%", Succeed("stats größe").Output);
    }

    [Theory]
    [InlineData(Settings, "koine.json:2:29: The byte sequence 0xF6 is not valid UTF-8.")]
    [InlineData("```json\n{}\n```", "koine.json:1:1: This is the fence of a Markdown code block.")]
    [InlineData("", "koine.json:1:1: The file is empty.")]
    [InlineData("{ \"version\": \"1.0\" }", "koine.json:1:14: 'version' takes a whole number.")]
    public void What_cannot_be_read_is_refused_with_the_cause(string content, string cause)
    {
        File.WriteAllText("koine.json", content, Encoding.Latin1);

        AssertRefused("stats", cause);
    }
}
