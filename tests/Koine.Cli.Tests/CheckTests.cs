using System.Text.Json.Nodes;
using Koine.Checks;

namespace Koine.Cli.Tests;

public class CheckTests : Workspace
{
    public CheckTests()
    {
        Write("i18n/en.json", "{\n  \"hi\": \"Hi {{name}}\",\n  \"bye\": \"Bye\"\n}\n");
        Write("i18n/de.json", "{\n  \"hi\": \"Hallo\",\n  \"old\": \"Alt\"\n}\n");
    }

    [Fact]
    public void The_text_report_shows_each_line()
    {
        var result = Koine("check i18n");

        Assert.Equal(1, result.ExitCode);
        Assert.Equal(
            """
            i18n/de.json: error: The key 'bye' is missing. Add it with a translation. [missing-key]
            i18n/de.json:2:9: error: The translation lacks {{name}}. Add it as in the source. [placeholders]
                 2 |   "hi": "Hallo",
                   |         ^
            i18n/de.json:3:3: warning: The source has no key 'old'. Remove it here, or add it there. [extra-key]
                 3 |   "old": "Alt"
                   |   ^

            """,
            result.Output.Replace('\\', '/'));
        Has("2 errors and 1 warning", result.Error);
    }

    [Fact]
    public void The_reports_for_programs_have_their_shapes()
    {
        var json = JsonNode.Parse(Koine("check i18n --report json").Output)[1].AsObject();
        var sarif = JsonNode.Parse(Koine("check i18n --report sarif").Output)["runs"][0];
        var result = sarif["results"][1];

        Assert.Equal(["rule", "severity", "file", "line", "language", "key", "message"], json.Select(member => member.Key));
        Assert.Equal("placeholders error 2 de hi", $"{json["rule"]} {json["severity"]} {json["line"]} {json["language"]} {json["key"]}");
        Assert.Equal("placeholders", (string)sarif["tool"]["driver"]["rules"][(int)result["ruleIndex"]]["id"]);
        Assert.Equal("i18n/de.json", (string)result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"]);
        Has("i18n/de.json,line=2,col=9,title=placeholders::The translation lacks", Koine("check i18n --report github").Output);
    }

    [Fact]
    public void SARIF_takes_no_text_for_an_argument_or_a_link()
    {
        Write("own/en.json", """{"{0} [a](1)": "Text"}""");
        Write("own/de.json", "{}");

        var result = JsonNode.Parse(Koine("check own --report sarif").Output)["runs"][0]["results"][0];

        Has(@"'{{0}} \[a\](1)' is missing", (string)result["message"]["text"]);
    }

    [Fact]
    public void A_translator_may_ask_printf_for_the_digits_of_the_language()
    {
        WritePo("fa.po", "fa", "#, c-format\nmsgid \"%d of %5d\"\nmsgstr \"%Id از %I5d\"");

        Assert.Equal("", Succeed("check fa.po").Output);
    }

    [Fact]
    public void The_limits_hold_for_code_too()
    {
        Write("src/a.js", "t('a key that is longer than that');");

        Has("it has over 20 characters", Koine("check --code src --max-text-length 20").Output);
        Has("it has over 20 characters", Succeed("extract src --max-text-length 20").Error);
    }

    [Fact]
    public void Severities_and_the_threshold_decide_the_status()
    {
        Write("koine.json", """{ "check": { "rules": { "missing-key": "off", "placeholders": "warning" } } }""");

        Succeed("check i18n");
        Assert.Equal(1, Koine("check i18n --fail-on warning").ExitCode);
        Assert.Equal(1, Koine("check i18n --rule extra-key=error").ExitCode);
    }

    [Fact]
    public void Limits_and_patterns_come_from_the_configuration()
    {
        Write("koine.json", """
            { "check": { "maxLength": 10, "keyPattern": "[a-h]+.*", "rules": { "missing-key": "off", "placeholders": "off" }, "forbidden": [
              { "pattern": "alt", "language": "de" }, { "pattern": "bye", "caseSensitive": true },
              { "pattern": "^H", "exemptKeys": ["h*"] }] } }
            """);

        Assert.Equal(["extra-key old", "key-pattern old", "forbidden-pattern old", "length hi"], Findings("check i18n"));
    }

    [Fact]
    public void A_baseline_lets_old_findings_pass_wherever_they_move_and_new_ones_fail()
    {
        Write("i18n/fr.json", """{ "hi": "Salut {{name}}" }""");
        Succeed("check i18n --baseline ci/baseline.json --update-baseline");
        Write("i18n/de.json", "{\n\n\"old\": \"Alt\",\n\"hi\": \"Hallo\" }");
        Succeed("check i18n/de.json --baseline ci/baseline.json --update-baseline");
        Has("4 in the baseline", Succeed("check i18n --baseline ci/baseline.json --fail-on warning").Error);

        Write("i18n/de.json", """{ "hi": "Hallo", "bye": "<b>Tschüss" }""");
        Assert.Equal(["markup bye"], Findings("check i18n --baseline ci/baseline.json"));
    }

    [Fact]
    public void A_broken_file_is_a_finding_and_the_others_are_still_checked()
    {
        Write("i18n/fr.json", "{\n  \"hi\": \"Salut\"\n  \"bye\": \"\" }");
        Write("i18n/es.json", """{ "hi": "{{name}}", "bye": "Adiós", "bye": "Chao" }""");
        WritePo("po/de.po", "de", "msgid \"a\"\nmsgstr \"b\"\n\nmsgid \"a\"\nmsgstr \"c\"\n\n#, c-format\nmsgid \"%s\"\nmsgstr \"x\"");

        Assert.Equal(
            ["duplicate-key bye", "syntax ", "duplicate-key a", "placeholders %s"],
            Findings("check i18n/fr.json i18n/es.json po"));
    }

    [Fact]
    public void A_file_is_checked_against_the_source_and_the_parent_beside_it()
    {
        Write("i18n/de-CH.json", """{ "bye": "Ade {{name}}" }""");

        Assert.Equal(["placeholders bye"], Findings("check i18n/de-CH.json"));
        Assert.Equal(["missing-key old", "placeholders hi", "extra-key bye"], Findings("check i18n/en.json --source-language de"));
    }

    [Fact]
    public void A_folder_includes_a_source_whose_name_has_no_language()
    {
        Write("texts/app.json", """{ "a": "<b>Open" }""");
        Write("texts/app.de.json", """{ "a": "<b>Auf</b>" }""");

        Assert.Equal(["markup a"], Findings("check texts"));
    }

    [Fact]
    public void Code_can_be_checked_before_there_is_a_catalog()
    {
        Write("src/page.html", "<p>Plain</p>");

        Assert.Equal(["hard-coded-text "], Findings("check --code src"));
    }

    [Fact]
    public void Resources_without_a_neutral_file_have_their_keys_for_a_source()
    {
        Write("res/Site.de.resx", Resx(("Hello {0}", "Hallo"), ("Bye", "Tschüss")));
        Write("res/Site.fr.resx", Resx(("Hello {0}", "Salut {0}")));
        Write("src/A.cs", """Show(localizer["Hello {0}"], localizer["Bye"], localizer["Typo"]);""");

        Assert.Equal(["placeholders Hello {0}", "missing-key Bye", "unknown-key Typo"], Findings("check res --code src"));
    }

    [Fact]
    public void Catalogs_in_scripts_are_checked_and_do_not_count_as_uses_of_their_keys()
    {
        Write("app/locale-en.js", "app.constant('localeEn', { 'HI': 'Hi {{name}}', 'OLD': 'Old' });");
        Write("app/locale-de.js", "app.constant('localeDe', { 'HI': 'Hallo', 'OLD': 'Alt' });");
        Write("app/page.html", "<p translate=\"HI\"></p><p>{{ 'NEW' | translate }} Plain</p>");

        Assert.Equal(["placeholders HI", "unused-key OLD", "hard-coded-text ", "unknown-key NEW"], Findings("check app --code app"));
        Succeed("convert app/locale-de.js de.json");
        Assert.Equal("Hallo", (string)JsonOf("de.json")["HI"]);
    }

    [Fact]
    public void Fix_mends_white_space_and_order_and_nothing_else()
    {
        Write("koine.json", """{ "check": { "indent": 2, "keyOrder": "alphabetical", "rules": { "trailing-whitespace": "error" } } }""");
        Write("i18n/en.json", "{\n  \"a\": \"A \",\n  \"b\": {\n    \"x\": \"X\",\n    \"y\": \"Y\"\n  }\n}\n");
        Write(
            "i18n/de.json",
            "{ \r\n\t\"b\": {\r\n\t\t// Keep {\r\n\t\t\"y\": \" \\u00dc\\tb\",\r\n\t\t\"x\": \"Ä\"\r\n\t},  \r\n\t\"a\": \"Ö \"\r\n}\r\n");
        var result = Succeed("check i18n --fix");

        Assert.Equal(
            "{\r\n  \"a\": \"Ö \",\r\n  \"b\": {\r\n    \"x\": \"Ä\",\r\n    // Keep {\r\n    \"y\": \"Ü b\"\r\n  }\r\n}\r\n",
            Read("i18n/de.json").Replace("\\u00dc", "Ü", StringComparison.OrdinalIgnoreCase));
        Has("\"A \"", Read("i18n/en.json"));
        Has("0 errors and 1 warning", result.Error);
    }

    [Theory]
    [InlineData("x/de.json", "{ \"b\": \"1\", \"a\": \"2\", \"a\": \"3\" }")]
    [InlineData("x/de.js", "export default { b: '1', a: '2' }")]
    [InlineData("x/de.yaml", "a: |\n  one  \n  two \n")]
    [InlineData("x/A.de.resx", "<root><data name=\"a\"><value>one &lt;b> \ntwo</value></data></root>")]
    public void Fix_leaves_a_file_alone_if_a_text_would_be_lost(string path, string content)
    {
        Write(path, content);
        Koine($"check {path} --fix --rule key-order=error --rule trailing-whitespace=error");

        Assert.Equal(content, Read(path));
    }

    [Fact]
    public void A_plugin_adds_its_rules() =>
        Assert.Contains("no-greeting hi", Findings($"check i18n --plugin {CopyOfThisAssembly()}"));

    [Theory]
    [InlineData("check nowhere.json", "", "no such file")]
    [InlineData("check i18n --code nowhere", "", "no such file or folder")]
    [InlineData("check i18n --source-language fr", "", "no catalog in fr")]
    [InlineData("check i18n --rule missing=off", "", "There is no rule 'missing'")]
    [InlineData("check i18n --baseline none.json", "", "--update-baseline")]
    [InlineData("check i18n --baseline i18n/de.json --update-baseline", "", "not a baseline")]
    [InlineData("check i18n --plugin i18n/de.json", "", "cannot be loaded")]
    [InlineData("check i18n", "\"rules\": { \"tab\": \"fatal\" }", "koine.json: 'check.rules.tab' takes one of")]
    [InlineData("check i18n", "\"forbidden\": [{ \"pattern\": \"(\" }]", "Correct the regular expression")]
    [InlineData("check i18n", "\"forbidden\": [null]", "needs a 'pattern'")]
    [InlineData("check i18n", "\"indent\": true", "number of spaces")]
    [InlineData("check i18n", "\"maxLength\": \"ten\"", "takes a number from 1")]
    [InlineData("check i18n", "\"maxLength\": [1]", "'check.maxLength'")]
    public void Bad_input_is_refused_and_no_file_changes(string commandLine, string settings, string reason)
    {
        Write("koine.json", $$"""{ "check": { {{settings}} } }""");

        AssertRefused(commandLine, reason);
    }

    [Fact]
    public async Task Parsers_are_loaded_only_for_the_files_that_need_them()
    {
        // A copy of the tool without the parsers fails as soon as it asks for one.
        Directory.CreateDirectory("tool");
        foreach (var file in Directory.GetFiles(AppContext.BaseDirectory).Select(Path.GetFileName).Where(IsLight))
        {
            File.Copy(Path.Combine(AppContext.BaseDirectory, file), Path.Combine("tool", file));
        }

        Write("app.py", "_('a')");
        Write("app.cs", "_(\"a\");");
        async Task<bool> Runs(string commandLine) =>
            (await ExternalProgram.RunAsync("dotnet", ["tool/Koine.Cli.dll", .. commandLine.Split(' ')])).ExitCode is 0 or 1;

        Assert.True(await Runs("extract app.py"));
        Assert.False(await Runs("extract app.cs"));
        File.Delete("tool/Koine.Extraction.dll");
        Assert.True(await Runs("--version"));
        Assert.True(await Runs("check i18n"));

        static bool IsLight(string name) =>
            name != "Koine.Cli.deps.json" && name.Split('.')[0] is "Koine" or "System" or "YamlDotNet" && !name.Contains("Test");
    }

    private static string CopyOfThisAssembly()
    {
        File.Copy(typeof(NoGreetingRule).Assembly.Location, "rules.dll");
        return "rules.dll";
    }

    private static IEnumerable<string> Findings(string commandLine) =>
        JsonNode.Parse(Koine($"{commandLine} --report json").Output).AsArray()
        .Where(finding => (string)finding["severity"] != "info")
        .Select(finding => $"{finding["rule"]} {finding["key"]}");

    public sealed class NoGreetingRule() : MessageRule("no-greeting", DiagnosticSeverity.Warning, "A text greets.")
    {
        public override IEnumerable<Fault> Check(CheckedMessage message) =>
            message.Forms.Where(form => form.Text == "Hallo").Select(_ => new Fault("Do not greet."));
    }
}
