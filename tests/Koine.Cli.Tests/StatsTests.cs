using System.Text.Json.Nodes;

namespace Koine.Cli.Tests;

public class StatsTests : Workspace
{
    [Fact]
    public void The_table_has_a_row_for_each_language_and_a_minimum_can_fail_a_build()
    {
        Write("en.json", """{ "a": "One", "b": "Two words" }""");
        Write("de.json", """{ "a": "Eins", "old": "Alt" }""");

        var result = Koine("stats . --minimum 51");

        Assert.Equal(
            """
            File     Language  Done  Translated  Draft  Incomplete  Missing  Obsolete  Words left
            de.json  de         50%           1      0           0        1         1           2
            en.json  en        100%           2      0           0        0         0           0
            Total               75%           3      0           0        1         1           2

            """,
            result.Output.ReplaceLineEndings("\n"));
        Assert.Equal(1, result.ExitCode);
        Has("de is 50% translated", result.Error);
        Succeed("stats . --minimum 50");
    }

    [Theory]
    [InlineData("po/django/ga/LC_MESSAGES/django.po")]
    [InlineData("po/django/sr_Latn/LC_MESSAGES/django.po")]
    [InlineData("po/edge/polib/test_fuzzy_header.po")]
    public async Task Real_catalogs_count_as_in_msgfmt(string file)
    {
        Write("x.po", Read(Corpus.PathOf(file)));

        var ours = JsonNode.Parse(Succeed("stats x.po --report json").Output)[0];
        var theirs = (await Gettext("msgfmt --statistics x.po")).Error;

        int Count(string what) => System.Text.RegularExpressions.Regex.Match(theirs, $@"(\d+) {what}") is { Success: true } match
            ? int.Parse(match.Groups[1].Value, null)
            : 0;
        Assert.Equal(
            (Count("translated"), Count("fuzzy"), Count("untranslated")),
            ((int)ours["translated"] + (int)ours["incomplete"], (int)ours["draft"], (int)ours["missing"]));
    }
}
