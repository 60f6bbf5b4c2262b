namespace Koine.Cli.Tests;

/// <summary>Plural forms that a file holds as keys of their own. The translations are model-written.</summary>
public class PluralKeyTests : Workspace
{
    private static readonly string Russian = Resx(("Files_one", "{0} файл"), ("Files_few", "{0} файла"), ("Files_many", "{0} файлов"));

    public PluralKeyTests() => Write("App.resx", Resx(("Files_one", "One file"), ("Files_other", "{0} files")));

    [Fact]
    public void The_forms_of_a_RESX_plural_are_checked_and_counted_by_their_own_language()
    {
        Write("App.ru.resx", Russian);
        Write("App.ja.resx", Resx(("Files_other", "{0} 個のファイル")));

        Assert.Equal("", Succeed("check . --fail-on info").Output);
        Has("100%", Succeed("stats App.ru.resx").Output);
    }

    [Fact]
    public void A_form_that_a_RESX_plural_lacks_is_found_and_one_it_has_can_be_fixed()
    {
        Write("App.ru.resx", Resx(("Files_one", "{0} файл "), ("Files_many", "{0} файлов")));

        var result = Koine("check App.ru.resx --fix");

        Assert.Equal(1, result.ExitCode);
        Has("lacks the plural form 'few'", result.Output);
        Has("<value>{0} файл</value>", Read("App.ru.resx"));
    }

    [Fact]
    public void RESX_keys_that_only_end_like_forms_stay_keys()
    {
        Write("App.resx", Resx(("Step_one", "Sign in"), ("Step_two", "Pay"), ("Step_other", "More"), ("Kind_other", "Other: {0}")));
        Write("App.ru.resx", Resx(("Step_one", "Войти"), ("Step_other", "Ещё"), ("Kind_other", "Другое: {0}")));

        var report = Succeed("check App.ru.resx").Output;

        Has("'Step_two' is missing", Assert.Single(report.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
    }

    [Fact]
    public void A_RESX_merge_keeps_the_forms_that_the_source_language_lacks_and_a_new_language_gets_its_own()
    {
        Write("App.ru.resx", Russian);

        Succeed("merge App.ru.resx --template App.resx --remove-unused");
        Succeed("init --language pl --template App.resx");

        Has("{0} файла", Read("App.ru.resx"));
        Has("{0} файлов", Read("App.ru.resx"));
        Has("\"Files_few\"", Read("App.pl.resx"));
    }

    [Theory]
    [InlineData("json", """{"n_one": "{{count}} file", "n_other": "{{count}} files"}""", """{"n_other": "複数"}""")]
    [InlineData("json", """{"n_one": "A", "n_two": "B", "n_other": "C"}""", """{"n_one": "一", "n_two": "二", "n_other": "{{a}}"}""")]
    [InlineData("yml", "n:\n  one: One file\n  other: '%{count} files'\n", "n:\n  other: 複数\n")]
    [InlineData("yml", "n:\n  one: First\n  two: Second\n  other: Any\n", "n:\n  one: 一\n  two: 二\n  other: '%{a}'\n")]
    public void Forms_that_only_one_of_two_files_shows_as_a_plural_survive_a_merge(string extension, string english, string japanese)
    {
        Write($"en.{extension}", english);
        Write($"ja.{extension}", japanese);

        Succeed($"merge ja.{extension} --template en.{extension} --remove-unused");

        Assert.Equal(japanese, Read($"ja.{extension}"));
        Lacks("-key]", Koine($"check ja.{extension}").Output);
    }

    [Fact]
    public void A_sync_leaves_a_lone_form_and_does_the_rest()
    {
        WritePo("ja.po", "ja", "msgid \"a file\"\nmsgid_plural \"files\"\nmsgstr[0] \"ファイル\"\n\nmsgid \"Open\"\nmsgstr \"開く\"");
        Write("en.json", """{"n_one": "a file", "n_other": "files", "open": "Open"}""");
        Write("ja.json", """{"n_other": "複数", "open": ""}""");

        Succeed("sync ja.po ja.json");

        Assert.Equal("""{"n_other": "複数", "open": "開く"}""", Read("ja.json"));
    }

    [Theory]
    [InlineData("""{"n_one": "a file", "n_other": "files", "open": "Open"}""", "ja", """{"n_other": "複数"}""")]
    [InlineData("""{"n_other": "Other", "open": "Open"}""", "de", """{"n_one": "eins", "n_other": "mehr"}""")]
    public void A_sync_that_adds_a_key_keeps_forms_that_the_source_groups_otherwise(string source, string language, string file)
    {
        WritePo($"{language}.po", language, "msgid \"Open\"\nmsgstr \"Auf\"");
        Write("en.json", source);
        Write($"{language}.json", file);
        var expected = JsonOf($"{language}.json").Select(pair => $"{pair.Key}={pair.Value}").Append("open=Auf");

        Succeed($"sync {language}.po {language}.json");

        Assert.Equal(expected.Order(), JsonOf($"{language}.json").Select(pair => $"{pair.Key}={pair.Value}").Order());
    }

    [Theory]
    [InlineData("ru", """{"item": "An item", "item_plural": "Items"}""", """{"item_0": "файл", "item_1": "файла", "item_2": "файлов"}""")]
    [InlineData("pl", """{"n": "N", "n_one": "A", "n_other": "B"}""", """{"n": "N", "n_one": "a", "n_few": "b", "n_other": "c"}""")]
    public void Forms_that_the_template_spells_otherwise_or_lacks_are_in_use(string language, string english, string file)
    {
        Write("en.json", english);
        Write($"{language}.json", file);

        Succeed($"merge {language}.json --template en.json --remove-unused");

        Assert.Equal(file, Read($"{language}.json"));
    }

    [Fact]
    public void A_file_gets_its_first_plural_in_the_spelling_of_its_template()
    {
        Write("en.json", """{"item": "An item", "item_plural": "Items", "cars": "a car | {n} cars"}""");
        Write("de.json", "{}");
        Write("fr.json", "{}");

        Succeed("merge de.json --template en.json");
        Succeed("merge fr.json --template en.json --from vue-i18n");

        Assert.Equal(["item", "item_plural", "cars"], JsonOf("de.json").Select(pair => pair.Key));
        Assert.Equal("", (string)JsonOf("fr.json")["cars"]);
        Succeed("merge fr.json --template en.json --from vue-i18n --check");
    }
}
