using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;

namespace Koine.EntityFrameworkCore.Tests.Format;

public class NewerFormatTests
{
    private const string Upgrade = """UPDATE "KoineFormat" SET "Format" = 2""";

    [Theory]
    [MemberData(nameof(Pantry.Databases), MemberType = typeof(Pantry))]
    public async Task A_database_from_a_newer_release_is_refused_untouched(DatabaseKind kind)
    {
        using var pantry = new Pantry(kind);
        var newer = Pantry.Stock(pantry.Open(TranslationStorage.SharedTable));
        Scripts.Run(newer, Upgrade);
        var db = pantry.Open(TranslationStorage.SharedTable).UseLanguage("de");
        var fruit = db.Set<Fruit>();
        Func<Task>[] attempts =
        [
            () => Task.FromResult(fruit.ToList()),
            () => fruit.ToListAsync(),
            () => fruit.ExecuteUpdateAsync(set => set.SetProperty(f => f.Name, "Obst")),
            () => Task.FromResult(fruit.ExecuteDelete()),
            () => new TranslationMaintenance(db).RemoveAsync("de"),
            () => new TranslationMaintenance(db).ChangeDefaultAsync("de"),
            () => db.Database.MigrateAsync(),
            () => Task.Run(db.Database.Migrate),
            () => db.LoadTranslationsAsync([new Fruit { Id = 1 }]),
            () => db.Add(new Fruit { Id = 4, Name = "Feige" }).Context.SaveChangesAsync(),
            () => Task.FromResult(db.SaveChanges()),
        ];

        Assert.Contains("KoineTranslations", fruit.ToQueryString());
        foreach (var attempt in attempts)
        {
            Assert.Contains("'Fruit' is in format 2", (await Assert.ThrowsAsync<InvalidOperationException>(attempt)).Message);
        }

        Scripts.Run(db, Upgrade.Replace('2', '1'));
        Assert.Equal(Pantry.Stocked, Pantry.Contents(db));
    }

    [Fact]
    public void Each_database_is_asked_once()
    {
        Action<ModelBuilder> model = builder => builder.Entity<Fruit>().Translate(f => f.Name).Translate(f => f.Price);

        // The answer is kept with the model, which other tests can push out of EF Core's cache. Such an attempt shows nothing.
        Assert.Contains(true, Enumerable.Range(0, 20).Select(_ => TryWithOneModel()));

        bool TryWithOneModel()
        {
            using var first = new Pantry(DatabaseKind.Sqlite);
            using var second = new Pantry(DatabaseKind.Sqlite);
            var asked = Pantry.Stock(first.Open(model));
            Scripts.Run(asked, Upgrade);
            Scripts.Run(Pantry.Stock(second.Open(TranslationStorage.Json)), Upgrade);
            var (same, other) = (first.Open(model), second.Open(model));
            if (same.Model != asked.Model || other.Model != asked.Model)
            {
                return false;
            }

            Assert.Equal(Pantry.Stocked, Pantry.Contents(same));
            Assert.Throws<InvalidOperationException>(() => Pantry.Contents(other));
            return true;
        }
    }

    [Fact]
    public void No_migration_is_made_from_the_snapshot_of_a_newer_release()
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        var db = pantry.Open(TranslationStorage.Json);
        var snapshot = Scripts.ModelOf(pantry.Open(TranslationStorage.Json, model => model.HasAnnotation("Koine:Format", 2)));
        var differ = db.GetService<IMigrationsModelDiffer>();

        var error = Assert.Throws<InvalidOperationException>(
            () => differ.GetDifferences(snapshot.GetRelationalModel(), Scripts.ModelOf(db).GetRelationalModel()));

        Assert.Contains("snapshot is in format 2", error.Message);
    }
}
