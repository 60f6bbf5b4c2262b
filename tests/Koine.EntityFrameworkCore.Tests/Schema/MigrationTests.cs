using System.Data.Common;

namespace Koine.EntityFrameworkCore.Tests.Schema;

public class MigrationTests
{
    [Theory]
    [MemberData(nameof(Pantry.Layouts), MemberType = typeof(Pantry))]
    public async Task Translations_and_indexes_survive_renames_and_rebuilds(DatabaseKind kind, TranslationStorage storage)
    {
        using var pantry = new Pantry(kind);
        Action<ModelBuilder> model = builder => builder.Entity<Fruit>().Translate(f => f.Name, name => name.HasIndex().IsUnique());
        var current = Pantry.Stock(pantry.Open(storage, model));
        Action<ModelBuilder>[] changes =
        [
            builder => builder.Entity<Fruit>().Property(f => f.Name).HasColumnName("Title"),
            builder => builder.Entity<Fruit>().ToTable("Produce"),
            builder => builder.Entity<Fruit>().Ignore(f => f.Note),
        ];

        foreach (var change in changes)
        {
            model += change;
            var next = pantry.Open(storage, model);
            Scripts.Migrate(current, next);
            current = next;

            Assert.Equal(Pantry.Stocked, Pantry.Contents(current));
            Assert.Empty(await new TranslationMaintenance(current).CheckAsync());
        }
    }

    [Theory]
    [InlineData(TranslationStorage.Json)]
    [InlineData(TranslationStorage.Columns)]
    public void Taking_up_translations_keeps_what_the_model_does_not_know_of_a_SQLite_table(TranslationStorage storage)
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        var plain = pantry.Open(model => model.Entity<Fruit>());
        plain.Database.EnsureCreated();
        Scripts.Run(plain, "ALTER TABLE Fruit ADD Unmapped TEXT; INSERT INTO Fruit (Name, Price, Unmapped) VALUES ('Fig', 1, 'kept')");

        Scripts.Migrate(plain, pantry.Open(storage));

        Assert.Equal(["kept"], plain.Database.SqlQuery<string>($"SELECT Unmapped AS Value FROM Fruit"));
    }

    [Theory]
    [MemberData(nameof(Pantry.Databases), MemberType = typeof(Pantry))]
    public async Task A_language_leaves_its_columns_only_when_they_are_empty(DatabaseKind kind)
    {
        using var pantry = new Pantry(kind);
        var before = Pantry.Stock(pantry.Open(TranslationStorage.Columns));
        var after = pantry.Open(TranslationStorage.Columns, languages: "en de it");
        Assert.Contains("translations remove", Assert.ThrowsAny<DbException>(() => Scripts.Migrate(before, after)).Message);

        await new TranslationMaintenance(before).RemoveAsync("fr");
        Scripts.Migrate(before, after);

        Assert.Equal("de=Apfel en=Apple 2; de=Birne 0; en=Plum 0", Pantry.Contents(after));
    }

    [Theory]
    [InlineData(TranslationStorage.Json, false)]
    [InlineData(TranslationStorage.Columns, true)]
    [InlineData(TranslationStorage.Table, false)]
    [InlineData(TranslationStorage.SharedTable, false)]
    public void Only_columns_need_a_migration_for_a_new_language(TranslationStorage storage, bool needsMigration)
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);

        Assert.Equal(needsMigration, Scripts.NeedsMigration(pantry.Open(storage), pantry.Open(storage, languages: "en de fr it")));
    }

    [Theory]
    [MemberData(nameof(Pantry.Databases), MemberType = typeof(Pantry))]
    public void The_shared_table_takes_another_entity_and_field_with_no_migration(DatabaseKind kind)
    {
        using var pantry = new Pantry(kind);
        var before = Pantry.Stock(pantry.Open(TranslationStorage.SharedTable, model => model.Entity<Tag>()));
        var after = pantry.Open(TranslationStorage.SharedTable, model =>
        {
            model.Entity<Tag>().Translate(t => t.Name);
            model.Entity<Fruit>().Translate(f => f.Note);
        });
        Assert.False(Scripts.NeedsMigration(before, after));

        after.Add(new Tag { Id = 1, Name = "New" }).SetTranslation(t => t.Name, "de", "Neu");
        after.SaveChanges();
        var name = after.Set<Tag>().InLanguage("de").Select(t => t.Name);
        Assert.Equal("Neu", name.Single());

        Scripts.Run(after, """DELETE FROM "Tag"; INSERT INTO "Tag" VALUES (1, 'Other')""");
        Assert.Equal(("Other", Pantry.Stocked), (name.Single(), Pantry.Contents(after)));
    }

    [Theory]
    [MemberData(nameof(Pantry.Layouts), MemberType = typeof(Pantry))]
    public void What_is_stored_has_the_documented_form(DatabaseKind kind, TranslationStorage storage)
    {
        using var pantry = new Pantry(kind);
        var db = Pantry.Stock(pantry.Open(storage));
        var (select, from, expected) = storage switch
        {
            TranslationStorage.Json => (
                """("Translations" -> 'de' ->> 'Name') || COALESCE("Translations" -> '_origin' ->> 'Name', '')""",
                """ "Fruit" WHERE "Id" < 3""",
                "Apfel Birnede"),
            TranslationStorage.Columns => (""" "Name_de" || COALESCE("Name_origin", '')""", """ "Fruit" WHERE "Id" < 3""", "Apfel Birnede"),
            TranslationStorage.Table =>
                (""" "Language" || COALESCE("Name", "Name_origin")""", """ "FruitTranslations" WHERE "Id" = 2""", "_originde deBirne"),
            _ => (
                """ "Language" || "Value" """,
                """ "KoineTranslations" WHERE "Table" = 'Fruit' AND "Key" = '2' AND "Field" = 'Name'""",
                "_originde deBirne"),
        };

        var stored = db.Database.SqlQueryRaw<string>(string.Concat("SELECT ", select, " FROM ", from)).ToList();

        Assert.Equal(expected, string.Join(' ', stored.Order(StringComparer.Ordinal)));
    }
}
