using Koine.Formats;

namespace Koine.Cli.Tests;

public class ExtractTests : Workspace
{
    [Fact]
    public async Task All_languages_of_a_repository_go_into_one_template_that_gettext_accepts()
    {
        Write("src/b.py", "# Translators: a verb\n_('Open')\nngettext('%d file', '%d files', n)\n_(name)");
        Write("src/a.cs", "_(\"Open\");");
        Write("src/c.ts", "t('menu.quit', 'Quit');");
        var result = Succeed("extract src -o app.pot");

        Has("b.py:4:3: warning: The key is computed", result.Error);
        Has("#. Translators: a verb\n#: src/a.cs:1 src/b.py:2\nmsgid \"Open\"\nmsgstr \"\"\n", Read("app.pot"));
        Has("#, python-format\nmsgid \"%d file\"\nmsgid_plural \"%d files\"\nmsgstr[0] \"\"\nmsgstr[1] \"\"\n", Read("app.pot"));
        Has("#. Default: Quit\n#: src/c.ts:1\nmsgid \"menu.quit\"\n", Read("app.pot"));
        Assert.Equal(Read("app.pot"), Succeed("extract src/c.ts src/b.py src/a.cs").Output);
        await Gettext("msginit --no-translator -l de_DE.UTF-8 -i app.pot -o de.po");
        await Gettext("msgfmt -c de.po -o de.mo");
    }

    [Theory]
    [InlineData("out.pot")]
    [InlineData("out.po")]
    [InlineData("out.json")]
    [InlineData("out.yaml")]
    [InlineData("out.resx")]
    [InlineData("out.xlf")]
    [InlineData("out.csv")]
    public void Any_format_is_written_and_a_second_run_changes_nothing(string output)
    {
        Write("src/app.js", "t('menu.open', 'Open'); gettext('A sentence. Really'); pgettext('verb', 'File'); ngettext('cat', 'cats', n);");
        Lacks("warning", Succeed($"extract src -o {output}").Error);
        var first = Read(output);

        Assert.Contains(CatalogFile.ReadAll(output)[0].Entries, entry => entry.Key.Name == "menu.open");
        Succeed($"extract src -o {output} --check");
        Succeed($"extract src -o {output}");
        Assert.Equal(first, Read(output));
    }

    [Fact]
    public void Check_fails_on_other_messages_but_not_on_moved_lines_and_writes_nothing()
    {
        Write("app.py", "_('a'); _('b')");
        Assert.Equal(1, Koine("extract app.py -o app.pot --check").ExitCode);
        Succeed("extract app.py -o app.pot");
        var template = Read("app.pot");
        Write("app.py", "\n\n_('a'); _('b')");
        Succeed("extract app.py -o app.pot --check");
        Write("app.py", "_('a'); _('c')");
        var result = Koine("extract app.py -o app.pot --check");

        Assert.Equal((1, "app.pot: + c\napp.pot: - b\n"), (result.ExitCode, result.Output.ReplaceLineEndings("\n")));
        Assert.Equal(template, Read("app.pot"));
    }

    [Fact]
    public void Texts_in_a_source_language_file_are_kept_until_they_are_pruned()
    {
        Write("src/app.js", "t('menu.open', 'Other text'); t('menu.new', 'New'); t('title.sub'); t('errors.' + code);");
        Write(
            "en.json",
            """{ "title": "Atlas", "menu": { "open": "Open…" }, "errors": { "a": "A" }, "is.gone": "is.gone" }""");
        Succeed("extract src -o en.json");
        Assert.Equal(
            """{"title":"Atlas","menu":{"open":"Open\u2026","new":"New"},"errors":{"a":"A"},"title.sub":"title.sub"}""",
            JsonOf("en.json").ToJsonString());

        Write("src/broken.js", "t('title'");
        AssertRefused("extract src -o en.json --remove-unused", "could remove keys");
        Succeed("extract src -o en.json --remove-unused --exclude broken.js");
        Assert.Equal(["menu", "errors", "title.sub"], JsonOf("en.json").Select(member => member.Key));
    }

    [Fact]
    public void A_text_that_is_empty_or_equals_its_key_is_a_text_all_the_same()
    {
        const string Texts = """{ "Save": "Save", "Not in code": "Not in code", "page.hint": "" }""";
        Write("app.js", "t('Save', 'Save now'); t('page.hint');");
        Write("en.json", Texts);
        Succeed("extract app.js -o en.json");

        Assert.Equal(Texts, Read("en.json"));
    }

    [Fact]
    public void Source_texts_of_a_bilingual_file_are_not_replaced_by_keys()
    {
        Write("app.js", "t('a', 'Written'); t('b', 'Also');");
        Succeed("extract app.js -o app.xlf");
        Write("app.js", "t('a');");
        Succeed("extract app.js -o app.xlf");

        Assert.Equal(["Written", "Also"], CatalogFile.Read("app.xlf").Entries.Select(entry => entry.Source));
    }

    [Fact]
    public void Each_namespace_gets_a_file()
    {
        Write(
            "app.js",
            "t('shop:cart.item', { count, defaultValue_one: 'Item', defaultValue_other: 'Items' }); t('hi', { context: 'formal' });");
        Succeed("extract app.js -o en/{namespace}.json");

        Assert.Equal("""{"cart":{"item_one":"Item","item_other":"Items"}}""", JsonOf("en/shop.json").ToJsonString());
        Assert.Equal("""{"hi_formal":"hi"}""", JsonOf("en/translation.json").ToJsonString());
    }

    [Fact]
    public void The_configuration_saves_the_arguments_for_any_folder()
    {
        Write("koine.json", """
            { "extract": { "paths": ["web"], "output": "po/app.pot", "keywords": ["tr"], "extensions": { ".tpl": "html" },
              "exclude": ["web/old"], "commentTags": ["NOTE"], "references": "file", "sort": true } }
            """);
        Write("web/a.tpl", "<!-- NOTE short --><p translate>b</p>\n\n<script>tr('a')</script>");
        Write("web/old/a.js", "tr('no')");
        Environment.CurrentDirectory = Path.GetFullPath("web");
        Succeed("extract");

        Assert.EndsWith(
            "#: web/a.tpl\nmsgid \"a\"\nmsgstr \"\"\n\n#. NOTE short\n#: web/a.tpl\nmsgid \"b\"\nmsgstr \"\"\n",
            Read("../po/app.pot"));
    }

    [Theory]
    [InlineData("extract", "Name the source files")]
    [InlineData("extract nowhere -o app.pot", "no such file or folder")]
    [InlineData("extract docs -o app.pot", "no source file in docs")]
    [InlineData("extract docs/a.md", "Map its extension")]
    [InlineData("extract app.js -o app.js", "This is an input")]
    [InlineData("extract app.js -o de.po", "holds translations")]
    [InlineData("extract app.js -o de.json", "holds translations")]
    [InlineData("extract app.js -o broken.json", "broken.json:1:")]
    [InlineData("extract app.js -o out.doc", "does not tell which format")]
    [InlineData("extract app.js -o {namespace}.json", "cannot be a file's name")]
    [InlineData("extract app.js --check", "Name it with -o")]
    [InlineData("extract app.js -k tr:x", "is not a keyword")]
    [InlineData("extract app.js --extension .a=cobol", "takes one of")]
    public void Bad_input_is_refused_and_no_file_changes(string commandLine, string reason)
    {
        Write("app.js", "t('a', { ns: '../up' })");
        Write("docs/a.md", "text");
        Write("de.json", """{ "a": "Ä" }""");
        Write("broken.json", """{ "a": "A" """);
        WritePo("de.po", "de", "msgid \"b\"\nmsgstr \"B\"");

        AssertRefused(commandLine, reason);
    }
}
