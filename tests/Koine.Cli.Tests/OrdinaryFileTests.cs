using System.Text;

namespace Koine.Cli.Tests;

public class OrdinaryFileTests : Workspace
{
    [Fact]
    public Task A_file_as_people_save_it_converts_like_a_clean_one_or_is_refused_with_the_cause() =>
        OrdinaryFiles.AssertAllAsync((file, name) =>
        {
            // By way of a new file, since a file's own format would keep its encoding and comments.
            File.WriteAllBytes(file.Name, file.Content);
            var result = Koine($"convert {file.Name} {name}.mo");
            return Task.FromResult(result.ExitCode == 2 ? (false, result.Error) : (true, Succeed($"convert {name}.mo - --to json").Output));
        });

    [Fact]
    public void A_key_with_a_stray_space_gets_a_warning_but_a_source_text_does_not()
    {
        Write("keys.csv", "key,source,de\nopen ,Open,Öffnen\nName: ,Name: ,Name: \n");

        var warning = Assert.Single(Succeed("stats keys.csv").Error.Split('\n', StringSplitOptions.RemoveEmptyEntries));

        Has("keys.csv:2:1: warning: The key 'open ' has white space at an end.", warning);
    }

    [Theory]
    [InlineData("```")]
    [InlineData("=======")]
    [InlineData("<<<<<<< HEAD")]
    public void A_key_that_looks_like_a_stray_line_survives_a_table(string key)
    {
        WritePo("de.po", "de", $"msgid \"{key}\"\nmsgstr \"Linie\"");

        Succeed("convert de.po de.csv");
        Succeed("convert de.csv de.json");

        Assert.Equal("Linie", (string)JsonOf("de.json")[key]);
    }

    [Theory]
    [InlineData("{\"a\":", "de.js:1:336: The nesting is deeper than the limit of 64 levels.")]
    [InlineData("{a:", "de.js:1:1516: The code nests more than 500 deep.")]
    public void A_script_that_nests_without_end_is_refused_where_it_gets_too_deep(string level, string cause)
    {
        Write("de.js", "export default " + string.Concat(Enumerable.Repeat(level, 1000)));

        AssertRefused("stats de.js", cause);
    }

    [Fact]
    public void Source_code_reads_alike_in_any_unicode_encoding_and_line_ending()
    {
        const string Template = "{% trans %}Größe\nzwei{% endtrans %}";
        Write("page.jinja", Template);
        var clean = Succeed("extract page.jinja").Output;

        File.WriteAllText("page.jinja", Template.ReplaceLineEndings("\r\n"), Encoding.Unicode);

        Has("\"Größe\\n\"\n\"zwei\"", clean);
        Assert.Equal(clean, Succeed("extract page.jinja").Output);
    }
}
