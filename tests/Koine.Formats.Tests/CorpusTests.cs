using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Koine.Formats.Tests;

public class CorpusTests
{
    public static TheoryData<string> EveryFile => [.. Valid("po/django", "po/edge", "json", "resx", "xliff", "csv")];

    public static TheoryData<string> TextFiles =>
        [.. Valid("po/django", "po/edge", "json", "resx", "xliff", "csv").Where(file => !file.EndsWith(".mo", StringComparison.Ordinal))];

    public static TheoryData<string> JsonFiles => [.. Valid("json")];

    public static TheoryData<string> XliffFiles => [.. Corpus.Files("xliff", "*.xlf")];

    [Theory]
    [MemberData(nameof(EveryFile))]
    public void A_file_is_written_back_byte_for_byte_and_nothing_is_reported(string file)
    {
        var path = Corpus.PathOf(file);

        var output = CatalogFile.Render(CatalogFile.ReadAll(path));

        Assert.Equal(File.ReadAllBytes(path), output.Content.ToArray());
        Assert.Empty(output.Diagnostics);
    }

    [Theory]
    [MemberData(nameof(TextFiles))]
    public void Changing_one_message_changes_only_its_lines(string file)
    {
        var path = Corpus.PathOf(file);
        var catalog = CatalogFile.ReadAll(path)[^1];
        var translated = catalog.Entries.Where(entry => entry.Translation is not null).ToList();
        if (translated.Count == 0)
        {
            catalog.Add(Entry("added", "Text"));
            catalog.Find("added").Source = "added";
            Assert.Equal("Text", Through(catalog, path).Find("added").Translation);
            return;
        }

        var changed = translated[translated.Count / 2];
        changed.Translation = "Changed";
        var output = CatalogFile.Render(catalog).Content.ToArray();

        var before = Encoding.Latin1.GetString(File.ReadAllBytes(path)).Split('\n');
        var after = Encoding.Latin1.GetString(output).Split('\n');
        var reread = CatalogFile.ReadAll(new CatalogInput(output, path))[^1];

        // A unit of several segments goes on after its first target.
        var isSegmented = catalog.Header["X-Koine-Xliff"] == "2.0";
        var end = isSegmented
            ? Array.FindIndex(before, changed.Location.Line, line => line.Contains("</unit>"))
            : changed.TranslationLocation.EndLine;
        Assert.Equal(before[..(changed.Location.Line - 1)], after[..(changed.Location.Line - 1)]);
        Assert.Equal(before[end..], after[^(before.Length - end)..]);
        Assert.Equal(Texts(catalog), Texts(reread));
    }

    [Theory]
    [MemberData(nameof(JsonFiles))]
    public async Task Json_comes_back_from_PO_and_gettext_with_the_same_structure_and_order(string file)
    {
        using var folder = new TemporaryFolder();
        var path = Corpus.PathOf(file);
        var source = CatalogFile.Read(Path.Combine(Path.GetDirectoryName(path), "en.json"));
        var expected = JsonNode.Parse(File.ReadAllText(path)).ToJsonString();

        foreach (var catalog in new[] { CatalogFile.Read(path), CatalogFile.Read(path).WithSource(source) })
        {
            CatalogFile.Write(catalog, folder.PathOf("out.po"));
            await RunAsync("msgcat", "--width=60", folder.PathOf("out.po"), "-o", folder.PathOf("edited.po"));

            Assert.Equal(expected, JsonNode.Parse(Write(CatalogFile.Read(folder.PathOf("edited.po")), "back.json")).ToJsonString());
        }
    }

    [Theory]
    [MemberData(nameof(JsonFiles))]
    public void Json_keeps_every_text_through_the_other_formats(string file)
    {
        var catalog = CatalogFile.Read(Corpus.PathOf(file));

        foreach (var name in new[] { "x.yaml", "x.xlf", "x.xlf2", "x.csv", "x.js" })
        {
            var read = CatalogFile.Read(new CatalogInput(Render(catalog, name).Content, name), new() { Language = catalog.Language });

            Assert.Equal(Texts(catalog), Texts(read));
        }
    }

    [Theory]
    [MemberData(nameof(XliffFiles))]
    public void Xliff_keeps_its_texts_and_codes_through_PO(string file)
    {
        var catalog = CatalogFile.Read(Corpus.PathOf(file));

        var back = Through(Through(catalog, "x.po"), "x.xlf");

        Assert.Equal(Texts(catalog), Texts(back));
        Assert.Equal(catalog.Entries.Select(entry => entry.Source), back.Entries.Select(entry => entry.Source));
    }

    [Fact]
    public void Numbered_keys_are_no_plurals_and_suffixed_ones_are()
    {
        var numbered = CatalogFile.Read(
            Corpus.PathOf("json/ngx-translate-super-productivity/ru.json"),
            new() { Format = CatalogFormats.I18Next });
        var suffixed = CatalogFile.Read(Corpus.PathOf("json/i18next-ntfy/ru.json"));

        Assert.DoesNotContain(numbered.Entries, entry => entry.IsPlural);
        Assert.Equal(5, suffixed.Entries.Count(entry => entry.IsPlural));
    }

    [Fact]
    public void Pipe_plurals_come_back_from_PO()
    {
        var path = Corpus.PathOf("json/vue-i18n-uptime-kuma/ru-RU.json");
        var catalog = CatalogFile.Read(path, new() { Format = CatalogFormats.VueI18n });

        using var back = JsonDocument.Parse(Write(Through(catalog, "ru.po"), "ru.json"));

        Assert.Equal(File.ReadAllText(path), Write(catalog));
        Assert.Equal("{n} день | {n} дней", back.RootElement.GetProperty("days").GetString());
    }

    private static IEnumerable<string> Valid(params string[] folders) => folders.SelectMany(folder => Corpus.Files(folder, "*"));
}
