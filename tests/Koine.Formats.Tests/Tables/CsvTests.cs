using System.Text.Json;

namespace Koine.Formats.Tests.Tables;

public class CsvTests
{
    private const string Sample =
        "Shop texts;;\r\n\r\nKEY;EN;de_AT;Owner\r\nhello;Hi;\"Servus\";Ann\r\n;;;\r\nlines;\"a\r\nb\";\r\nlast;End;Ende;\r\n";

    private static readonly ReadOptions Austrian = new() { Language = Language.Parse("de-AT") };

    [Fact]
    public void A_table_as_a_spreadsheet_saves_it_has_a_catalog_for_each_language()
    {
        var catalogs = CatalogFile.ReadAll(Input("x.csv", Sample), new() { SourceLanguage = Language.Parse("en") });

        Assert.Equal(["en", "de-AT"], catalogs.Select(catalog => catalog.Language.Tag));
        Assert.Equal(["hello=Servus", "lines=", "last=Ende"], Texts(catalogs[1]));
        Assert.Equal(["Hi", "a\nb", "End"], catalogs[1].Entries.Select(entry => entry.Source));
        Assert.Equal(new FileSpan(4, 10, 4, 18), catalogs[1].Entries[0].TranslationLocation);
        Assert.Contains("not understood ('Owner')", Warnings(Render(catalogs[1], "x.po")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_column_that_is_not_read_is_named()
    {
        var catalog = CatalogFile.Read(new CatalogInput("key,de,Französich,Leer\na,x,y,"u8.ToArray(), "t.csv"));

        var note = Assert.Single(catalog.Diagnostics);
        Assert.Equal((DiagnosticSeverity.Info, 1), (note.Severity, note.Span.Line));
        Assert.StartsWith("The column 'Französich' is not read.", note.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("key,de\na,x")]
    [InlineData("key\tde\na\tx")]
    [InlineData("sep=;\nkey;de\na;x")]
    [InlineData(",de\na,x")]
    [InlineData("id,de\na,x")]
    [InlineData("Schlüssel,de\na,x")]
    [InlineData("Key, de\na, x")]
    [InlineData("DE,Key\nx,a")]
    [InlineData("key,German\na,x")]
    [InlineData("key,Deutsch (de)\na,x")]
    [InlineData("Language:,German\nkey,de\na,x")]
    [InlineData("key,de\nkey,de\na,x\n\n")]
    public void Headings_are_understood_as_people_write_them(string text)
    {
        var catalog = Read("x.csv", text);

        Assert.Equal("de", catalog.Language.Tag);
        Assert.Equal(["a=x"], Texts(catalog));
    }

    [Fact]
    public void After_the_key_column_id_is_Indonesian() => Assert.Equal("id", Read("x.csv", "key,id\na,x").Language.Tag);

    [Fact]
    public void Each_change_touches_only_its_own_cells()
    {
        static void Check(Action<Catalog> change, string before, string after)
        {
            var catalog = Read("x.csv", Sample, Austrian);
            change(catalog);
            Assert.Equal(Sample.Replace(before, after), Write(catalog));
        }

        Check(catalog => catalog.Find("hello").Translation = "Hallo", "Servus", "Hallo");
        Check(catalog => catalog.Find("lines").Translation = "x;y", "b\";", "b\";\"x;y\"");
        Check(catalog => catalog.Insert(1, Entry("new", "Neu")), "Ann\r\n", "Ann\r\nnew;;Neu;\r\n");
        Check(catalog => catalog.Remove(new("last")), "End;Ende", "End;");
    }

    [Fact]
    public void A_row_goes_when_no_language_has_it_and_a_new_language_gets_a_column()
    {
        var catalogs = CatalogFile.ReadAll(Input("x.csv", "key,en,de\na,A,Ä\nb,B,Bä\n")).ToList();
        catalogs.ForEach(catalog => catalog.Remove(new("a")));
        catalogs.Add(CatalogOf("fr", Entry("b", "Bé")));

        Assert.Equal("key,en,de,fr\nb,B,Bä,Bé\n", TextOf(CatalogFile.Render(catalogs)));
    }

    [Fact]
    public async Task Another_reader_sees_the_cells_and_no_formula()
    {
        using var folder = new TemporaryFolder();
        string[] texts = ["=1+1", "'=x", "@a", "a,\"b\"\nc", " padded ", "'tis"];
        var catalog = CatalogOf("de", [.. texts.Select((text, index) => Entry($"k{index}", text))]);
        CatalogFile.Write(catalog, folder.PathOf("x.csv"));

        var printed = await RunAsync(
            "python3",
            "-c",
            """
            import csv, json, sys
            rows = csv.DictReader(open(sys.argv[1], encoding="utf-8-sig", newline=""))
            print(json.dumps([row["de"] for row in rows]))
            """,
            folder.PathOf("x.csv"));

        Assert.Equal(["'=1+1", "''=x", "'@a", "a,\"b\"\nc", " padded ", "'tis"], JsonSerializer.Deserialize<string[]>(printed));
        Assert.Equal(Texts(catalog), Texts(CatalogFile.Read(folder.PathOf("x.csv"))));
    }

    [Fact]
    public void Plurals_contexts_paths_and_states_survive()
    {
        var catalog = CatalogOf(
            "pl",
            new(new("file", "disk"))
            {
                Source = "file",
                SourcePlural = "files",
                Plurals = new((One, "plik"), (Many, "plików")),
                Notes = { "n" },
            },
            new(new(["a", "b"]))
            {
                Source = "B",
                Translation = "x",
                State = TranslationState.Draft,
            });

        Assert.Equal(
            "\uFEFFkey,path,context,plural,source,pl,state (pl),notes\n"
            + "file,,disk,one,file,plik,,n\nfile,,disk,few,files,,,\nfile,,disk,many,files,plików,,\na.b,a.b,,,B,x,draft,\n",
            Write(catalog, "x.csv"));
        Assert.Equal(catalog.Entries, Through(catalog, "x.csv").Entries, (left, right) => left.HasSameContent(right));
    }

    [Theory]
    [InlineData("key,de\na,Hallo, Welt", 2, "more cells")]
    [InlineData("key,de\na,\"offen\nb,x", 2, "never closed")]
    [InlineData("key,de\na,\"sag \"hi\"\"", 2, "Text follows the quote")]
    [InlineData("key,de,DE\na,x,y", 1, "Two columns")]
    [InlineData("a,Hallo\nb,Welt", 1, "No row names the columns")]
    public void What_is_ambiguous_is_an_error(string text, int line, string cause)
    {
        var error = ErrorOf("x.csv", text);

        Assert.Equal(line, error.Span.Line);
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("key,de\na,x\nTotal: 1", DiagnosticKind.Ambiguous)]
    [InlineData("key,de\na,x\n,lost", DiagnosticKind.Ambiguous)]
    [InlineData("key,de\na,x\na,y", DiagnosticKind.DuplicateKey)]
    public void A_doubtful_row_gets_a_warning_and_stays_in_the_file(string text, DiagnosticKind kind)
    {
        var catalog = Read("x.csv", text);

        Assert.Equal((kind, 3), (Assert.Single(catalog.Diagnostics).Kind, catalog.Diagnostics[0].Span.Line));
        Assert.Equal(text, Write(catalog));
    }

    [Fact]
    public void Without_keys_the_first_language_names_the_messages_and_cannot_change()
    {
        var english = CatalogFile.ReadAll(Input("x.csv", "en,de\nOpen,Öffnen"))[0];
        english.Find("Open").Translation = "Load";

        Assert.Equal(["Open=Öffnen"], Texts(Read("x.csv", "en,de\nOpen,Öffnen")));
        Assert.Contains("no column of keys", Warnings(Render(english, "x.csv")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_state_without_a_language_belongs_to_the_texts_before_it() =>
        Assert.Equal(
            [TranslationState.Translated, TranslationState.Draft],
            CatalogFile.ReadAll(Input("x.csv", "key,en,de,state\na,A,Ä,draft")).Select(catalog => catalog.Entries[0].State));

    [Fact]
    public void Plural_forms_in_one_language_leave_the_others_their_text()
    {
        var polish = CatalogFile.ReadAll(Input("x.csv", "key,ja,pl\nn,件,plik\n"))[1];
        polish.Entries[0].Translation = null;
        polish.Entries[0].Plurals = new((One, "plik"), (Few, "pliki"));

        Assert.Equal("key,ja,pl,plural\nn,,plik,one\nn,,pliki,few\nn,,,many\nn,件,,other\n", Write(polish));
    }

    [Fact]
    public void One_of_several_languages_must_be_chosen() =>
        Assert.Contains("(en, de-AT)", ErrorOf("x.csv", Sample).Message, StringComparison.Ordinal);
}
