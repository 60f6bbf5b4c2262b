namespace Koine.EntityFrameworkCore.Tests.Format;

public class BinaryJsonTests
{
    [Fact]
    public async Task A_migration_converts_the_rows_and_every_write_keeps_them_binary()
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        var text = Pantry.Stock(pantry.Open(TranslationStorage.Json));
        var binary = pantry.Open(TranslationStorage.Json, model => model.UseBinaryJson());
        var renamed = pantry.Open(
            TranslationStorage.Json,
            model => model.UseBinaryJson().Entity<Fruit>().Property(f => f.Name).HasColumnName("Title"));
        Assert.True(Scripts.NeedsMigration(text, binary));

        Scripts.Migrate(text, binary);
        Assert.Equal(("blob blob null", Pantry.Stocked), (Types(binary), Pantry.Contents(binary)));

        Scripts.Migrate(binary, renamed);
        Assert.Equal("blob blob null", Types(renamed));

        renamed.UseLanguage("de").Add(new Fruit { Id = 4, Name = "Feige" });
        renamed.Entry(renamed.Find<Fruit>(1)).RemoveTranslation(f => f.Name, "fr");
        renamed.SaveChanges();
        renamed.Set<Fruit>().Where(f => f.Id == 2).ExecuteUpdate(set => set.SetProperty(f => f.Name, "Quitte"));
        await new TranslationMaintenance(renamed).FillAsync("de");

        Assert.Equal("blob blob blob blob", Types(renamed));
        Assert.Equal("de=Apfel en=Apple 2; de=Quitte 0; de=Plum en=Plum 0; de=Feige 0", Pantry.Contents(renamed));
        Assert.Empty(await new TranslationMaintenance(renamed).CheckAsync());
    }

    [Fact]
    public void Without_the_option_binary_rows_are_read_and_become_text_when_written()
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        Pantry.Stock(pantry.Open(TranslationStorage.Json, model => model.UseBinaryJson()));
        var db = pantry.Open(TranslationStorage.Json).UseLanguage("fr");

        db.Find<Fruit>(2).Name = "Poire";
        db.SaveChanges();

        Assert.Equal(("blob text null", Pantry.Stocked.Replace("Birne", "Birne fr=Poire")), (Types(db), Pantry.Contents(db)));
    }

    private static string Types(DbContext db) =>
        string.Join(' ', db.Database.SqlQuery<string>($"SELECT typeof(Translations) AS Value FROM Fruit ORDER BY Id"));
}
