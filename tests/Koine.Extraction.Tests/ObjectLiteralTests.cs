using System.Text;
using Koine.Formats;

namespace Koine.Extraction.Tests;

public class ObjectLiteralTests
{
    private const string Texts = "{ menu: { open: 'Op' + \"en\", /* note */ 'a.b': `It's` }, days: ['Mo',], size: 3, }";

    [Theory]
    [InlineData("x.js", "angular.module('app').constant('version', { a: 1 }).constant('localeEn', TEXTS);", "en")]
    [InlineData("x.js", "(function () { var texts = TEXTS; app.value('localePtBR', texts); })();", "pt-BR")]
    [InlineData("de.js", "module.exports = TEXTS", "de")]
    [InlineData("de.js", "window.texts = {}; window.texts.fr = TEXTS;", "fr")]
    [InlineData("de.ts", "import { T } from './t'; const texts: T = TEXTS as const; export default texts;", "de")]
    public void The_usual_wrappers_are_read(string name, string script, string language)
    {
        var catalog = Assert.Single(Read(name, script.Replace("TEXTS", Texts)));

        Assert.Equal(language, catalog.Language.Tag);
        Assert.Equal(
            ["menu.open=Open", @"menu.a\.b=It's", "days[0]=Mo"],
            catalog.Entries.Select(entry => $"{entry.Key.ToPathString()}={entry.Translation}"));
        Assert.Empty(catalog.Diagnostics);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Line_endings_change_no_text(string ending) => Assert.Equal(
        ["x\ny", "xy\r"],
        Read(
            "en.js",
            "export default { // note\na: `x\ny`, b: 'x\\\ny\\r' }".ReplaceLineEndings(ending))[0].Entries.Select(entry =>
                entry.Translation));

    [Fact]
    public void One_script_may_hold_several_languages() => Assert.Equal(
        ["en Yes", "de Ja"],
        Read("app.js", "$translateProvider.translations('en', { a: 'Yes' }).translations('de', { a: 'Ja' });")
            .Select(catalog => $"{catalog.Language} {catalog.Entries[0].Translation}"));

    [Fact]
    public void Duplicates_and_code_are_located_warnings() => Assert.Equal(
        ["DuplicateKey 3", "Unsupported 4", "Unsupported 5"],
        Read(
            "en.js",
            "export default {\n a: 'x',\n a: 'y',\n b: name(),\n ...more }")[0].Diagnostics.Select(found =>
                $"{found.Kind} {found.Span.Line}"));

    [Theory]
    [InlineData("export default {\n a: 'x\n}", "en.js:2:5: This string is never closed")]
    [InlineData("export default {\n a: 'x'\n b: 'y' }", "en.js:3:2: A comma is missing")]
    [InlineData("run();", "has no catalog")]
    [InlineData("var a = { x: '1' }; var b = { y: '2' };", "several objects")]
    public void A_fault_is_explained(string script, string expected) =>
        Assert.Contains(expected, Assert.Throws<CatalogException>(() => Read("en.js", script)).Message);

    private static IReadOnlyList<Catalog> Read(string name, string script) =>
        CatalogFile.ReadAll(
            new CatalogInput(Encoding.UTF8.GetBytes(script), name),
            new ReadOptions { Format = ObjectLiteralFormat.Instance });
}
