namespace Koine.EntityFrameworkCore.Tests.Format;

public class DefaultLanguageTests
{
    private const string GermanFirst = "de en fr";

    [Theory]
    [MemberData(nameof(Pantry.Layouts), MemberType = typeof(Pantry))]
    public async Task A_reordered_set_is_refused_until_the_texts_have_moved(DatabaseKind kind, TranslationStorage storage)
    {
        using var pantry = new Pantry(kind);
        var english = Pantry.Stock(pantry.Open(storage));
        var german = pantry.Open(storage, model => model.KeepLanguageColumns("de"), GermanFirst);
        Assert.True(Scripts.NeedsMigration(english, german));
        Scripts.Migrate(english, german);

        Assert.Contains("translations change-default de", Assert.Throws<InvalidOperationException>(() => Pantry.Contents(german)).Message);
        Assert.Equal(2, await ChangeDefaultAsync(german, new() { DryRun = true }));
        Assert.Throws<InvalidOperationException>(() => Pantry.Contents(german));

        Assert.Equal((2, 0), (await ChangeDefaultAsync(german), await ChangeDefaultAsync(german)));
        var finished = pantry.Open(storage, languages: GermanFirst);
        Scripts.Migrate(german, finished);

        Assert.Equal(Pantry.Stocked, Pantry.Contents(finished));
        Assert.Equal(["Apfel", "Birne", "Plum"], Originals(finished));
        Assert.Equal(["Apple", "Birne", "Plum"], finished.Set<Fruit>().InLanguage("en").OrderBy(f => f.Id).Select(f => f.Name));
        Assert.Empty(await new TranslationMaintenance(finished).CheckAsync());
    }

    [Fact]
    public async Task The_texts_can_move_before_the_set_is_reordered_and_the_old_order_is_refused_from_then_on()
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        var english = Pantry.Stock(pantry.Open(TranslationStorage.Json));
        var german = pantry.Open(TranslationStorage.Json, languages: GermanFirst);

        Assert.Equal((2, 0), (await ChangeDefaultAsync(english), await ChangeDefaultAsync(english)));

        Assert.Contains("Put 'de' first", Assert.Throws<InvalidOperationException>(() => Pantry.Contents(english)).Message);
        Assert.Equal(Pantry.Stocked, Pantry.Contents(german));
        Assert.Equal(2, await ChangeDefaultAsync(german));
        Assert.Empty(await new TranslationMaintenance(german).CheckAsync());
    }

    [Fact]
    public async Task An_interrupted_change_keeps_the_database_refused_and_can_be_run_again()
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        Pantry.Stock(pantry.Open(TranslationStorage.Table));
        var german = pantry.Open(TranslationStorage.Table, languages: GermanFirst);

        await Assert.ThrowsAsync<TimeoutException>(() => ChangeDefaultAsync(german, new() { BatchSize = 1, Progress = new Interrupter() }));
        Assert.Equal(["Apfel", "Birne", "Plum"], OriginalsWithoutKoine(pantry));
        Assert.Throws<InvalidOperationException>(() => Pantry.Contents(german));

        await ChangeDefaultAsync(german);
        Assert.Equal(Pantry.Stocked, Pantry.Contents(german));
    }

    [Fact]
    public async Task A_table_that_joined_the_shared_one_without_a_migration_changes_like_the_others()
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        Pantry.Stock(pantry.Open(TranslationStorage.SharedTable, model => model.Entity<Tag>()));
        var english = pantry.Open(TranslationStorage.SharedTable, model => model.Entity<Tag>().Translate(t => t.Name));
        english.UseLanguage("en").Add(new Tag { Name = "New" }).SetTranslation(t => t.Name, "de", "Neu");
        english.SaveChanges();
        var german = pantry.Open(TranslationStorage.SharedTable, model => model.Entity<Tag>().Translate(t => t.Name), GermanFirst);

        await ChangeDefaultAsync(german, new() { EntityTypes = ["Fruit"] });
        Assert.Contains("'Tag' hold 'en'", Assert.Throws<InvalidOperationException>(() => Pantry.Contents(german)).Message);
        await ChangeDefaultAsync(german);

        var names = german.Entry(german.Set<Tag>().Single()).GetTranslations(t => t.Name);
        Assert.Equal(("New", "Neu"), (names["en"], names["de"]));
    }

    [Theory]
    [MemberData(nameof(Pantry.Databases), MemberType = typeof(Pantry))]
    public void A_new_database_that_replays_the_migrations_ends_on_the_new_default(DatabaseKind kind)
    {
        using var pantry = new Pantry(kind);
        var english = pantry.Open(TranslationStorage.Json);
        var german = pantry.Open(TranslationStorage.Json, languages: GermanFirst);
        english.Database.EnsureCreated();

        Scripts.Migrate(english, german);

        Assert.Equal(Pantry.Stocked, Pantry.Contents(Pantry.Stock(german)));
    }

    [Fact]
    public void The_record_follows_a_renamed_table_and_goes_with_the_translations()
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        var english = Pantry.Stock(pantry.Open(TranslationStorage.Json));
        var renamed = pantry.Open(TranslationStorage.Json, model => model.Entity<Fruit>().ToTable("Produce"), GermanFirst);
        var plain = pantry.Open(model => model.Entity<Fruit>().ToTable("Produce"));

        Scripts.Migrate(english, renamed);
        Assert.Contains("'Produce' hold 'en'", Assert.Throws<InvalidOperationException>(() => Pantry.Contents(renamed)).Message);

        Scripts.MigrateBack(renamed, plain);
        Scripts.Migrate(plain, renamed);
        Assert.Equal("de=Apple 1; de=Birne 0; de=Plum 0", Pantry.Contents(renamed));
    }

    [Theory]
    [MemberData(nameof(Pantry.Databases), MemberType = typeof(Pantry))]
    public void A_default_language_that_only_has_a_new_tag_is_accepted_after_the_SQL_in_the_message(DatabaseKind kind)
    {
        using var pantry = new Pantry(kind);
        Pantry.Stock(pantry.Open(TranslationStorage.Json));
        var british = pantry.Open(TranslationStorage.Json, languages: "en-GB de fr");

        var message = Assert.Throws<InvalidOperationException>(() => Pantry.Contents(british)).Message;
        Scripts.Run(british, message[message.IndexOf("UPDATE", StringComparison.Ordinal)..]);

        Assert.Equal(Pantry.Stocked.Replace("en=", "en-GB="), Pantry.Contents(british));
    }

    private static async Task<long> ChangeDefaultAsync(DbContext db, MaintenanceOptions? options = null) =>
        (await new TranslationMaintenance(db, options).ChangeDefaultAsync("de")).Sum(result => result.Changed + result.Conflicts);

    private static List<string> Originals(DbContext db) =>
        [.. db.Database.SqlQuery<string>($"""SELECT "Name" AS "Value" FROM "Fruit" ORDER BY "Id" """)];

    private static List<string> OriginalsWithoutKoine(Pantry pantry)
    {
        using var db = new DbContext(TestOptions.For<DbContext>(pantry.Database).Options);
        return Originals(db);
    }

    private sealed class Interrupter : IProgress<MaintenanceProgress>
    {
        public void Report(MaintenanceProgress value) => throw new TimeoutException();
    }
}
