namespace Koine.Cli.Tests;

public class ConvertTests : Workspace
{
    [Fact]
    public async Task JSON_goes_to_a_translator_as_PO_and_comes_back_in_its_own_shape()
    {
        Write("en.json", """{ "b": { "x": "Open", "list": ["One", "Two"] }, "a.dot": "Quit", "n": 1 }""");
        Write("de.json", """{ "b": { "x": "Öffnen", "list": ["Eins", "Zwei"] }, "n": 1 }""");

        Succeed("convert de.json de.po --source en.json");
        await Gettext("msgcat de.po -o edited.po");
        Write("edited.po", Read("edited.po").Replace("\"Quit\"\nmsgstr \"\"", "\"Quit\"\nmsgstr \"Ende\""));
        Succeed("convert edited.po back.json");

        Assert.Equal(["b", "a.dot", "n"], JsonOf("back.json").Select(pair => pair.Key).OrderBy(key => key == "n"));
        Assert.Equal(("Ende", "Zwei"), ((string)JsonOf("back.json")["a.dot"], (string)JsonOf("back.json")["b"]["list"][1]));
    }

    [Fact]
    public void What_is_dropped_is_said_and_strict_refuses_it()
    {
        WritePo("de.po", "de", "# Ask legal\nmsgid \"Open\"\nmsgstr \"Öffnen\"");

        var strict = Koine("convert de.po de.json --strict");
        Assert.Equal((1, false), (strict.ExitCode, File.Exists("de.json")));

        Has("de.json: warning: Dropped translators' comments ('Open')", Succeed("convert de.po de.json").Error);
        Assert.Equal("Öffnen", (string)JsonOf("de.json")["Open"]);
    }

    [Fact]
    public void Replacing_a_file_that_has_more_translations_says_so()
    {
        WritePo("de.po", "de", "msgid \"Open\"\nmsgstr \"Öffnen\"");
        Write("de.json", """{ "Open": "Auf", "Quit": "Ende" }""");

        Assert.Equal(1, Koine("convert de.po de.json --strict").ExitCode);
        Has("Dropped translations that this file had ('Quit')", Succeed("convert de.po de.json").Error);
        Assert.Equal("", Succeed("convert de.po de.json").Error);
    }

    [Fact]
    public void Languages_are_gathered_into_a_table_and_split_again()
    {
        Write("in/de.json", """{ "a": "Eins" }""");
        Write("in/pt-BR.json", """{ "a": "Um" }""");

        Succeed("convert in all.csv");
        Succeed("convert all.csv out/{language}.json");

        Assert.Equal(("Eins", "Um"), ((string)JsonOf("out/de.json")["a"], (string)JsonOf("out/pt-BR.json")["a"]));
        AssertRefused("convert all.csv one.json", "Choose one with --language");
        Has("Um", Succeed("convert all.csv - --to json --language pt_br").Output);
    }

    [Fact]
    public void Writing_one_language_into_a_table_keeps_the_others()
    {
        Write("all.csv", "key,de,fr\na,Alt,Un\nb,Zwei,Deux\n");
        Write("de.json", """{ "a": "Eins", "b": "Zwei" }""");

        Succeed("convert de.json all.csv");

        Assert.Equal("key,de,fr\na,Eins,Un\nb,Zwei,Deux\n", Read("all.csv"));
    }

    [Theory]
    [InlineData("in")]
    [InlineData("in/fr.json")]
    [InlineData("agency.csv")]
    public void A_table_keeps_its_remarks_and_names_the_cells_that_are_cleared(string input)
    {
        Write("in/en.json", """{ "a": "One", "b": "Two" }""");
        Write("in/fr.json", """{ "a": "Une" }""");
        Write("agency.csv", "key;en;fr\na;One;Une\nb;Two;\n");
        Write("all.csv", "key,en,fr,Asked\na,One,Un,Ann\nb,Two,Deux,Bob\n");
        var before = Snapshot();

        Assert.Equal(1, Koine($"convert {input} all.csv --strict").ExitCode);
        Assert.Equal(before, Snapshot());
        Has("Dropped translations that this file had ('b' in fr)", Succeed($"convert {input} all.csv").Error);
        Assert.Equal("key,en,fr,Asked\na,One,Une,Ann\nb,Two,,Bob\n", Read("all.csv"));
    }

    [Fact]
    public void A_language_in_the_name_of_a_table_does_not_name_its_other_columns()
    {
        Write("texts_de.csv", "key,de,de-AT,fr\na,Januar,Jänner,janvier\n");

        Succeed("convert texts_de.csv out/{language}.json");

        Assert.Equal(["Januar", "Jänner", "janvier"], "de de-AT fr".Split(' ').Select(tag => (string)JsonOf($"out/{tag}.json")["a"]));
    }

    [Theory]
    [InlineData("locales/de/common.json", "locales/fr/common.json")]
    [InlineData("zh-Hans.json", "zh-Hant.json")]
    [InlineData("pt-BR.json", "pt-PT.json")]
    public void One_language_never_replaces_the_file_of_another(string first, string second)
    {
        Write(first, """{ "a": "first" }""");
        Write(second, """{ "a": "second" }""");

        AssertRefused($"convert {first} {second}", "By its name this file is in");
    }

    [Theory]
    [InlineData("de.po", "de", "it/texts.json")]
    [InlineData("pt.po", "pt", "pt-PT.json")]
    [InlineData("de_AT.po", "de_DE", "de-AT.json")]
    public void An_output_that_only_looks_like_another_language_is_written_again(string input, string declared, string output)
    {
        WritePo(input, declared, "msgid \"a\"\nmsgstr \"new\"");
        Write(output, """{ "a": "old" }""");

        Succeed($"convert {input} {output}");

        Assert.Equal("new", (string)JsonOf(output)["a"]);
    }

    [Fact]
    public void Standard_input_and_output_make_a_filter()
    {
        var result = Koine("convert - - --to json", input: "msgid \"Yes\"\nmsgstr \"Ja\"\n");

        Assert.Equal((0, "{\n  \"Yes\": \"Ja\"\n}\n"), (result.ExitCode, result.Output));
    }

    [Fact]
    public async Task A_pipe_can_be_the_output()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no /dev/stdout.");
        Write("de.json", """{ "a": "Eins" }""");
        var tool = Path.Combine(AppContext.BaseDirectory, "Koine.Cli.dll");

        var result = await ExternalProgram.RunAsync("dotnet", [tool, "convert", "de.json", "/dev/stdout", "--to", "csv"]);

        Has("a,Eins", result.Output);
    }

    [Theory]
    [InlineData("convert de.json en.json --source en.json", "This is an input")]
    [InlineData("convert de.json en.json out.po", "holds one language")]
    [InlineData("convert de.json en.json", "is in en")]
    [InlineData("convert broken.json de.json", "broken.json:2:")]
    [InlineData("convert de.json out/", "--to")]
    public void A_conversion_that_cannot_be_right_changes_nothing(string commandLine, string reason)
    {
        Write("de.json", """{ "a": "Eins" }""");
        Write("en.json", """{ "a": "One" }""");
        Write("broken.json", "{\n\"a\" 1 }");

        AssertRefused(commandLine, reason);
    }
}
