using System.Text.Json.Nodes;

namespace Koine.Cli.Tests;

/// <summary>
/// Pins the errors in real catalogs. A model read them, the missing keys and plural forms in part, and found real faults.
/// </summary>
public class CheckCorpusTests : Workspace
{
    [Theory]
    [InlineData("po/django", "")]
    [InlineData("resx/humanizer", "")]
    [InlineData("xliff", "")]
    [InlineData("csv/godot", "")]
    [InlineData("json/i18next-ntfy", "markup 1, missing-key 41, placeholders 4, plural-forms 15")]
    [InlineData("json/icu-overseerr", "empty-value 3, icu-syntax 1, markup 1, missing-key 644, placeholders 8, plural-forms 32")]
    [InlineData("json/ngx-translate-super-productivity", "markup 33, missing-key 482, placeholders 33")]
    [InlineData("json/vue-i18n-uptime-kuma", "missing-key 1339, placeholders 20")]
    public void Only_real_faults_are_errors(string folder, string expected)
    {
        CopyFromCorpus(folder, "catalogs");
        var errors = JsonNode.Parse(Koine("check catalogs --report json").Output)
            .AsArray()
            .Where(found => (string)found["severity"] == "error");

        Assert.Equal(
            expected,
            string.Join(", ", errors.CountBy(error => (string)error["rule"]).Select(rule => $"{rule.Key} {rule.Value}").Order()));
    }

    [Theory]
    [InlineData("json/ngx-translate-super-productivity")]
    [InlineData("json/i18next-ntfy")]
    [InlineData("resx/humanizer")]
    public void Fixing_keeps_every_word_and_leaves_nothing_to_fix(string folder)
    {
        CopyFromCorpus(folder, "catalogs");
        Write(
            "koine.json",
            """{ "check": { "indent": "tab", "keyOrder": "alphabetical", "rules": { "trailing-whitespace": "error" } } }""");
        var before = Words();
        var result = Koine("check catalogs --fix");

        Has(": fixed ", result.Error);
        Lacks("--fix can mend", result.Error);
        Assert.Equal(before, Words());

        static List<string> Words() =>
        [
            .. Directory.GetFiles("catalogs")
                .SelectMany(
                    path => Formats.CatalogFile.Read(path).Entries,
                    (path, entry) => $"{path} {entry.Key} {entry.Translation} {entry.Plurals}")
                .Select(text => string.Join(' ', text.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)))
                .Order(StringComparer.Ordinal),
        ];
    }
}
