using System.Data.Common;

namespace Koine.EntityFrameworkCore.Tests.Maintenance;

public class LayoutChangeTests
{
    [Theory]
    [MemberData(nameof(Pantry.Databases), MemberType = typeof(Pantry))]
    public async Task Translations_move_from_every_layout_to_every_other(DatabaseKind kind)
    {
        // This walk takes each of the twelve steps between the four layouts once.
        var walk = "0102031213230".Select(digit => (TranslationStorage)(digit - '0')).ToList();
        Assert.Equal(12, walk.Zip(walk.Skip(1)).Distinct().Count());
        using var pantry = new Pantry(kind);
        var current = Pantry.Stock(pantry.Open(walk[0]));

        foreach (var (from, to) in walk.Zip(walk.Skip(1)))
        {
            var both = pantry.Open(to, model => model.KeepTranslationsIn(from));
            var after = pantry.Open(to);
            Scripts.Migrate(current, both);
            Assert.Contains($"translations move {from}", Assert.ThrowsAny<DbException>(() => Scripts.Migrate(both, after)).Message);
            Assert.Contains($"translations move {from}", Assert.Single(await new TranslationMaintenance(both).CheckAsync()).Problem);

            Assert.Equal(2, (await new TranslationMaintenance(both, new() { BatchSize = 2 }).MoveAsync(from)).Single().Changed);
            Assert.Equal(0, (await new TranslationMaintenance(both).MoveAsync(from)).Single().Changed);
            Scripts.Migrate(both, after);

            Assert.Equal(Pantry.Stocked, Pantry.Contents(after));
            Assert.Empty(await new TranslationMaintenance(after).CheckAsync());
            current = after;
        }
    }

    [Fact]
    public async Task A_move_keeps_both_texts_where_the_new_layout_has_one_already()
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        var json = Pantry.Stock(pantry.Open(TranslationStorage.Json));
        var both = pantry.Open(TranslationStorage.Table, model => model.KeepTranslationsIn(TranslationStorage.Json));
        Scripts.Migrate(json, both);
        both.Set<Fruit>().InLanguage("de").Where(f => f.Id == 1).ExecuteUpdate(set => set.SetProperty(f => f.Name, "Neuer Apfel"));

        var result = await new TranslationMaintenance(both).MoveAsync(TranslationStorage.Json);

        Assert.Equal(1, result.Single().Conflicts);
        Assert.StartsWith("de=Neuer Apfel en=Apple fr=Pomme", Pantry.Contents(both));
        Assert.StartsWith("de=Apfel en=Apple 1", Pantry.Contents(json));
    }

    [Theory]
    [MemberData(nameof(Pantry.Databases), MemberType = typeof(Pantry))]
    public async Task Existing_language_columns_are_adopted_in_place(DatabaseKind kind)
    {
        using var pantry = new Pantry(kind);
        var db = pantry.Open(
            model => model.Entity<Fruit>().Ignore(f => f.Note).StoreTranslationsIn(TranslationStorage.Columns)
                .Translate(f => f.Name, name => name.HasColumnName("fr", "french")).Property(f => f.Name).HasColumnName("title"),
            languages: "en de fr");
        Scripts.Run(db, """
            CREATE TABLE "Fruit" (
                "Id" integer PRIMARY KEY, "Price" integer, title text NOT NULL, title_en text, title_de text, french text);
            INSERT INTO "Fruit" VALUES
                (1, 1, 'Apple', 'Apple', 'Apfel', ''), (2, 1, '', 'Pear', '', 'Poire'), (3, 1, 'Pflaume', 'Plum', 'Pflaume', NULL);
            """);
        Assert.Contains(
            "translations check",
            (await Assert.ThrowsAsync<InvalidOperationException>(() => new TranslationMaintenance(db).AdoptAsync())).Message);

        Scripts.Run(db, string.Join('\n', (await new TranslationMaintenance(db).CheckAsync()).Select(finding => finding.Sql)));
        var careful = await new TranslationMaintenance(db).AdoptAsync(emptyIsMissing: true);
        await new TranslationMaintenance(db, new() { Overwrite = true }).AdoptAsync();

        Assert.Equal([new MaintenanceResult("Fruit", 2, 1)], careful);
        Assert.Equal("de=Apfel en=Apple 1; en=Pear fr=Poire 1; de=Pflaume en=Plum 1", Pantry.Contents(db));
        Assert.Empty(await new TranslationMaintenance(db).CheckAsync());
    }

    [Theory]
    [MemberData(nameof(Pantry.Databases), MemberType = typeof(Pantry))]
    public async Task An_existing_JSON_column_is_adopted_in_place(DatabaseKind kind)
    {
        using var pantry = new Pantry(kind);
        var db = pantry.Open(
            model => model.Entity<Fruit>()
                .Ignore(f => f.Note)
                .Translate(f => f.Name)
                .StoreTranslationsIn(TranslationStorage.Json, "translations"));
        Scripts.Run(db, """
            CREATE TABLE "Fruit" ("Id" integer PRIMARY KEY, "Price" integer, "Name" text NOT NULL, translations json);
            INSERT INTO "Fruit" VALUES (1, 1, 'Apple', '{"de_de": {"name": "Apfel"}, "it_it": {"name": "Mela"}}'), (2, 1, 'Pear', NULL);
            """);
        var maintenance = new TranslationMaintenance(db);

        while ((await maintenance.CheckAsync()).FirstOrDefault(finding => finding.Sql is not null) is { } mendable)
        {
            Scripts.Run(db, mendable.Sql);
        }

        await maintenance.AdoptAsync();

        Assert.Equal("de=Apfel en=Apple 1; en=Pear 1", Pantry.Contents(db));
        Assert.Contains("translations remove it_it", Assert.Single(await maintenance.CheckAsync()).Problem);
        await maintenance.RemoveAsync("it_it");
        Assert.Empty(await maintenance.CheckAsync());
    }

    [Theory]
    [MemberData(nameof(Pantry.Layouts), MemberType = typeof(Pantry))]
    public async Task Check_gives_the_SQL_that_creates_all_missing_storage(DatabaseKind kind, TranslationStorage storage)
    {
        using var pantry = new Pantry(kind);
        var db = pantry.Open(storage, model => model.Entity<Fruit>().Translate(f => f.Name, name => name.HasIndex()));
        var plain = pantry.Open(model => model.Entity<Fruit>());
        plain.Database.EnsureCreated();

        Scripts.Run(db, string.Join('\n', (await new TranslationMaintenance(db).CheckAsync()).Select(finding => finding.Sql)));

        Assert.Equal(Pantry.Stocked, Pantry.Contents(Pantry.Stock(db)));
        Assert.Empty(await new TranslationMaintenance(db).CheckAsync());
    }
}
