using System.ComponentModel;

namespace Koine.EntityFrameworkCore.Tests.Setup;

/// <summary>Ways of mapping that would get in the way of the contract's shared model.</summary>
public class UnusualModelTests
{
    [Theory]
    [MemberData(nameof(Pantry.Layouts), MemberType = typeof(Pantry))]
    public async Task Schemas_odd_names_views_defaults_and_seed_data_work(DatabaseKind kind, TranslationStorage storage)
    {
        using var pantry = new Pantry(kind);
        var db = pantry.Open(storage, model =>
        {
            var fruit = model.HasDefaultSchema("shop").Entity<Fruit>().ToTable("fruit table", "stock").ToView("Offered");
            fruit.Translate(f => f.Name, name => name.HasIndex()).Property(f => f.Name).HasColumnName("Language");
            fruit.Translate(f => f.Note).Property(f => f.Note).HasColumnName("a, note.{0}").HasDefaultValue("Fresh");
            fruit.HasData(new Fruit { Id = 9, Name = "Seed" });
        });
        db.Database.EnsureCreated();
        var (view, table) = kind == DatabaseKind.Sqlite ? ("", "") : ("shop.", "stock.");
        Scripts.Run(db, kind == DatabaseKind.Sqlite ? "SELECT 1" : "CREATE SCHEMA IF NOT EXISTS shop");
        Scripts.Run(db, $"""
            CREATE VIEW {view}"Offered" AS
            SELECT "Id", "Language", "Price", "a, note.{"{0}"}" FROM {table}"fruit table" WHERE "Id" < 9
            """);

        Pantry.Stock(db).UseLanguage("fr").Set<Fruit>().Single(f => f.Name == "Birne").Note = "Mûre";
        db.SaveChanges();

        Assert.Equal(Pantry.Stocked, Pantry.Contents(db));
        Assert.Equal(["Fresh", "Mûre", "Fresh"], db.Set<Fruit>().OrderBy(f => f.Id).Select(f => f.Note));
        Assert.Equal(3, (await new TranslationMaintenance(db).FillAsync("fr")).Single().Changed);
        Assert.Empty(await new TranslationMaintenance(db).CheckAsync());
    }

    [Fact]
    public void Entities_that_keep_no_original_values_store_no_fallback()
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        var db = pantry.Open(model => model.Entity<Announcing>()
            .HasChangeTrackingStrategy(ChangeTrackingStrategy.ChangingAndChangedNotifications)
            .Translate(a => a.Name));
        db.Database.EnsureCreated();
        db.UseLanguage("en").AddRange(new Announcing { Name = "One" }, new Announcing { Name = "Two" });
        db.SaveChanges();
        db.ChangeTracker.Clear();

        var rows = db.UseLanguage("de").Set<Announcing>().OrderBy(a => a.Name).ToList();
        rows[0].Name = "Eins";
        db.Update(rows[1]);
        db.SaveChanges();

        Assert.Equal(["Eins"], db.Set<Announcing>().TranslatedInto("de").Select(a => a.Name));
        Assert.Equal(["One", "Two"], db.Set<Announcing>().InLanguage("en").OrderBy(a => a.Name).Select(a => a.Name));
    }

    [Theory]
    [MemberData(nameof(Pantry.Layouts), MemberType = typeof(Pantry))]
    public void An_attribute_that_is_an_object_is_replaced_whole(DatabaseKind kind, TranslationStorage storage)
    {
        using var pantry = new Pantry(kind);
        var db = pantry.Open(model => model.StoreTranslationsIn(storage).Entity<Garment>().TranslateAttributes(g => g.Attributes, "size"));
        db.Database.EnsureCreated();
        db.UseLanguage("en")
            .Add(new Garment { Attributes = { ["size"] = new() { ["inches"] = 32 }, ["weight"] = new() { ["grams"] = 9 } } });
        db.SaveChanges();
        db.ChangeTracker.Clear();

        db.Set<Garment>().InLanguage("de").Single().Attributes["size"] = new() { ["cm"] = 81 };
        db.SaveChanges();

        var german = db.Set<Garment>().InLanguage("de").AsNoTracking().Single().Attributes;
        Assert.Equal(["cm", "grams"], [.. german["size"].Keys, .. german["weight"].Keys]);
        Assert.Equal(["inches"], db.Set<Garment>().AsNoTracking().Single().Attributes["size"].Keys);
    }

    public class Garment
    {
        public int Id { get; set; }
        public Dictionary<string, Dictionary<string, int>> Attributes { get; set; } = [];
    }

    public class Announcing : INotifyPropertyChanging, INotifyPropertyChanged
    {
        public event PropertyChangingEventHandler PropertyChanging;
        public event PropertyChangedEventHandler PropertyChanged;

        public int Id { get; set; }

        public string Name
        {
            get;
            set
            {
                PropertyChanging?.Invoke(this, new PropertyChangingEventArgs(nameof(Name)));
                field = value;
                PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(nameof(Name)));
            }
        }
    }
}
