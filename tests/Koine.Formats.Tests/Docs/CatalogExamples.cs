namespace Koine.Formats.Tests.Docs;

public sealed class CatalogExamples : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Read_change_and_write()
    {
        var path = _folder.Write("de.json", """{ "menu": { "open": "Offnen" } } // Shop""");

        var catalog = CatalogFile.Read(path);
        catalog.Find("menu.open").Translation = "Öffnen";
        catalog.Add(new CatalogEntry(new MessageKey(["menu", "save"])) { Translation = "Speichern" });
        CatalogFile.Write(catalog, path);

        Assert.Equal("""{ "menu": { "open": "Öffnen", "save": "Speichern" } } // Shop""", File.ReadAllText(path));
    }

    [Fact]
    public void Keys()
    {
        var nested = new MessageKey(["menu", "items", 0]);
        var literal = new MessageKey("menu.items.0");

        Assert.Equal(nested.Name, literal.Name);
        Assert.NotEqual(nested, literal);
        Assert.Equal("menu.items[0]", nested.ToPathString());
        Assert.Equal(@"menu\.items\.0", literal.ToPathString());
    }

    [Fact]
    public void Plurals()
    {
        var rule = PluralForms.Parse("nplurals=2; plural=(n > 1);");
        var texts = PluralTexts.FromForms(["%d page", "%d pages"], rule, Language.Parse("fr"));

        Assert.Equal("%d pages", texts[PluralCategory.Other]);
        Assert.Null(texts[PluralCategory.Many]);
        Assert.Equal("%d pages", texts.Resolve(PluralCategory.Many));
        Assert.Equal(["une page", "%d pages"], texts.With(PluralCategory.One, "une page").Forms);
    }

    [Fact]
    public void Convert_with_a_source()
    {
        var englishPath = _folder.Write("en.json", """{"open": "Open"}""");
        var germanPath = _folder.Write("de.json", """{"open": "Öffnen", "size": 3}""");

        var german = CatalogFile.Read(germanPath).WithSource(CatalogFile.Read(englishPath));
        var output = CatalogFile.Render(german, new WriteOptions { Format = CatalogFormats.Xliff2 });

        Assert.Equal("Open", german.Find("open").Source);
        Assert.StartsWith("Dropped values that are not text ('size')", output.Diagnostics[0].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Errors()
    {
        var upload = new CatalogInput("msgid \"Open\"\nmsgstr \"Öffnen"u8.ToArray(), "de.po");
        var options = new ReadOptions { Limits = new Limits { MaxFileSize = 5_000_000 } };

        var error = Assert.Throws<CatalogException>(() => CatalogFile.Read(upload, options));

        Assert.StartsWith("de.po:2:8: This text has no closing quote", error.Diagnostics[0].ToString(), StringComparison.Ordinal);
    }
}
