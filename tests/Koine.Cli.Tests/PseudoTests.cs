namespace Koine.Cli.Tests;

public class PseudoTests : Workspace
{
    [Fact]
    public void JSON_keeps_its_shape_beside_its_source()
    {
        Write("en.json", """{ "a": { "hi": "Hi <b>{{name}}</b>" }, "n": 2, "x_zero": "no", "x_one": "a", "x_other": "{{count}} b" }""");

        Succeed("pseudo en.json --expansion 0");

        var made = JsonOf("en-XA.json");
        Assert.Equal(["a", "n", "x_zero", "x_one", "x_other"], made.Select(pair => pair.Key));
        Assert.Equal(("[Ĥî <b>{{name}}</b>]", "[ñö]"), ((string)made["a"]["hi"], (string)made["x_zero"]));
    }

    [Theory]
    [InlineData("")]
    [InlineData("--rtl")]
    public async Task A_real_template_passes_gettext_s_checks_of_format_strings(string option)
    {
        Write("django.pot", Read(Corpus.PathOf("po/django/en/LC_MESSAGES/django.po")));

        Succeed($"pseudo django.pot -o made.po {option}");

        Assert.Matches(@"^\d{3} translated messages.$", (await Gettext("msgfmt --check --statistics made.po")).Error.Trim());
    }

    [Fact]
    public void Real_translations_are_overwritten_only_by_force_and_made_up_ones_freely()
    {
        Write("en.json", """{ "a": "One" }""");
        Write("de.json", """{ "a": "Eins" }""");

        AssertRefused("pseudo en.json -o de.json", "holds real translations");
        AssertRefused("pseudo en.json -o en.json --force", "This is an input");
        Succeed("pseudo en.json -o de.json --force");
        Succeed("pseudo en.json -o de.json --expansion 0");

        Assert.Equal("[Öñé]", (string)JsonOf("de.json")["a"]);
    }
}
