using System.Text.Json;
using System.Text.Json.Nodes;
using CsCheck;
using Koine.Formats;

namespace Koine.Strings.Tests;

public abstract class RoundTripTests(SharedStores stores, DatabaseKind kind) : StoreTests(stores, kind)
{
    private const string EnglishFile = """
        {"menu": {"open": "Open", "items": ["One", "Two"]},
         "file_one": "{{count}} file", "file_other": "{{count}} files", "quote": "a \"b\"\n<c>"}
        """;

    private const string RussianFile = """
        {"menu": {"open": "Открыть", "items": ["Один", "Два"]},
         "file_one": "{{count}} файл", "file_few": "{{count}} файла", "file_many": "{{count}} файлов", "quote": "а \"б\"\n<в>"}
        """;

    public static TheoryData<string> Formats { get; } = [.. CatalogFormats.All.Select(format => format.Name).Where(name => name != "pot")];

    [Theory]
    [MemberData(nameof(Formats))]
    public async Task What_is_exported_imports_as_the_same_keys_and_texts(string format)
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("en", EnglishFile);
        await project.ImportAsync("ru", RussianFile);
        var file = await project.ExportAsync(new ExportOptions(CatalogFormats.Get(format)) { Languages = [Russian] });
        var copy = await NewProjectAsync();
        await copy.ImportAsync("en", EnglishFile);

        var options = new ReadOptions { Format = CatalogFormats.Get(format), Language = Russian, SourceLanguage = English };
        await copy.ImportAsync([CatalogFile.Read(new CatalogInput(file.Content), options)], new(), "importer");

        var bundle = await BundleAsync(copy, "ru");
        Assert.Equal(await project.NamesAsync(), await copy.NamesAsync());
        Assert.Equal(("Два", "а \"б\"\n<в>"), (bundle.Find("menu.items.1").Text.Text, bundle.Find("quote").Text.Text));
        Assert.Contains("{{count}} файлов", bundle.Find("file").Text.ToString());
        Assert.Empty(await copy.NamesAsync(new() { OutdatedOnly = true }));
    }

    [Fact]
    public async Task A_po_file_keeps_its_header_comments_contexts_and_numbered_forms()
    {
        const string Po = """
            # The shop.
            msgid ""
            msgstr ""
            "Project-Id-Version: shop 2\n"
            "Language: de\n"
            "Content-Type: text/plain; charset=UTF-8\n"
            "Plural-Forms: nplurals=3; plural=(n==0 ? 0 : n==1 ? 1 : 2);\n"

            # Checked twice.
            #. The verb.
            #: menu.c:12
            msgctxt "menu"
            msgid "Open"
            msgstr "Öffnen"

            #, fuzzy
            msgid "Open"
            msgstr "Offen"

            #, c-format
            msgid "%d file"
            msgid_plural "%d files"
            msgstr[0] "keine Datei"
            msgstr[1] "%d Datei"
            msgstr[2] "%d Dateien"

            msgid "New"
            msgstr ""

            """;
        var project = await NewProjectAsync();

        await project.ImportAsync(null, Po, format: "po");

        Assert.Equal(Po, await project.ExportAsync("de", "po"));
    }

    [Fact]
    public async Task Any_text_survives_a_large_import_and_its_update()
    {
        string[] pieces = ["\\", "N", "\\N", "\\.", "\n", "\r", "\t", "\"", "'", "{", ",", "NULL", " ", "😀", "é", "\uFEFF", "\u2028"];
        var text = Gen.Int[0, pieces.Length - 1].Array[1, 30].Select(indexes => string.Concat(indexes.Select(index => pieces[index])));
        var project = await NewProjectAsync();

        foreach (var seed in (uint[])[1, 2])
        {
            var texts = Seeded.Samples(text, 1000, seed).Index().ToDictionary(pair => $"k\t{pair.Index}", pair => pair.Item);
            await project.ImportAsync("en", JsonSerializer.Serialize(texts));

            var stored = await project.QueryAsync(new() { Limit = 1000 });
            Assert.Equal(texts, stored.Items.ToDictionary(unit => unit.Key.Name, unit => unit.Source.Text));
        }
    }

    [Fact]
    public async Task Any_json_tree_comes_back_from_the_export_and_from_the_bundle()
    {
        string[] words = ["a", "b", "a.b", "", " ", "[0]", "\\", "0", "%_", "É", "😀", "\n", "'\"", "__proto__"];
        var word = Gen.Int[0, words.Length - 1].Select(index => words[index]);
        var leaf = Gen.OneOf(word.Select(text => (object)text), Gen.Bool.Select(isNumber => isNumber ? (object)1 : true));
        Gen<object> Group(Gen<object> child) => Gen.Dictionary(word, child)[1, 4].Select(members => (object)members);
        Gen<object> Below(Gen<object> child) => Gen.OneOf(leaf, Group(child), child.Array[1, 3].Select(items => (object)items));
        var project = await NewProjectAsync();

        foreach (var (index, tree) in Seeded.Samples(Group(Below(Below(leaf))), 25).Index())
        {
            var json = JsonSerializer.Serialize(tree);
            await project.ImportAsync("en", json, new() { Namespace = $"n{index}" });

            var exported = await project.ExportAsync(new ExportOptions(CatalogFormats.Json) { Namespace = $"n{index}" });
            var bundle = await BundleAsync(project, "de", $"n{index}");
            Assert.True(JsonNode.DeepEquals(JsonNode.Parse(json), JsonNode.Parse(exported.Content.Span)), json);
            Assert.True(JsonNode.DeepEquals(JsonNode.Parse(json), JsonNode.Parse(bundle.ToJson())), json);
        }
    }

    public sealed class OnSqlite(SharedStores stores) : RoundTripTests(stores, DatabaseKind.Sqlite);

    public sealed class OnPostgreSql(SharedStores stores) : RoundTripTests(stores, DatabaseKind.PostgreSql);
}
