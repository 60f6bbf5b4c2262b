using System.Data.Common;

namespace Koine.EntityFrameworkCore.Tests.Schema;

/// <summary>Migrations that change several things at once, where EF Core has to guess which column became which.</summary>
public class RenameTests
{
    [Theory]
    [MemberData(nameof(Pantry.Layouts), MemberType = typeof(Pantry))]
    public void Translations_follow_columns_that_are_renamed_together_or_also_altered(DatabaseKind kind, TranslationStorage storage)
    {
        using var pantry = new Pantry(kind);
        var before = Stock(pantry.Open(Model(storage, "A", "B")));
        var crossed = pantry.Open(Model(storage, "A", "B") + Column("A", "Z") + Column("B", "Y"));
        var altered = pantry.Open(Model(storage, "A", "B") + Column("A", "X", maxLength: 9) + Column("B", "Y"));

        Scripts.Migrate(before, crossed);
        Assert.Equal(("A de", "B de"), (German(crossed, "A"), German(crossed, "B")));

        Scripts.Migrate(crossed, altered);
        Assert.Equal(("A de", "B de"), (German(altered, "A"), German(altered, "B")));
    }

    [Theory]
    [MemberData(nameof(Pantry.Layouts), MemberType = typeof(Pantry))]
    public void A_newly_translated_property_does_not_inherit_from_one_that_no_longer_is(DatabaseKind kind, TranslationStorage storage)
    {
        using var pantry = new Pantry(kind);
        var before = Stock(pantry.Open(Model(storage, "A", "B")));
        var after = pantry.Open(Model(storage, "A", "C"));

        Scripts.Migrate(before, after);

        Assert.Equal(("A de", "B", "C"), (German(after, "A"), German(after, "B"), German(after, "C")));
    }

    [Theory]
    [InlineData(TranslationStorage.Columns)]
    [InlineData(TranslationStorage.Table)]
    public void Translations_follow_a_renamed_property_while_another_stops_being_translated(TranslationStorage storage)
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        var before = Stock(pantry.Open(Model(storage, "A", "B")));
        var after = pantry.Open(model =>
        {
            Model(storage)(model);
            model.Entity<Tag>().Ignore("B").Property<string>("D");
            model.Entity<Tag>().Translate("D");
        });

        Scripts.Migrate(before, after);

        Assert.Equal(("A", "B de"), (German(after, "A"), German(after, "D")));
    }

    [Theory]
    [InlineData(TranslationStorage.Json, TranslationStorage.Table)]
    [InlineData(TranslationStorage.Columns, TranslationStorage.Json)]
    [InlineData(TranslationStorage.Table, TranslationStorage.Json)]
    [InlineData(TranslationStorage.SharedTable, TranslationStorage.Json)]
    public void A_rename_does_not_hide_that_a_new_layout_would_drop_translations(TranslationStorage from, TranslationStorage to)
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        var before = Stock(pantry.Open(Model(from, "A", "B")));
        var after = pantry.Open(Model(to, "A") + Column("A", "Z") + (model => model.Entity<Tag>().ToTable("Labels")));

        Assert.Contains("KeepTranslationsIn", Assert.ThrowsAny<DbException>(() => Scripts.Migrate(before, after)).Message);
        Assert.Equal("A de", German(before, "A"));
    }

    [Theory]
    [MemberData(nameof(Pantry.Layouts), MemberType = typeof(Pantry))]
    public void Translations_follow_a_table_and_column_that_are_renamed_together_and_back(DatabaseKind kind, TranslationStorage storage)
    {
        using var pantry = new Pantry(kind);
        var before = Stock(pantry.Open(Model(storage, "A", "B")));
        var after = pantry.Open(Model(storage, "A", "B") + Column("A", "Z") + (model => model.Entity<Tag>().ToTable("Labels")));

        Scripts.Migrate(before, after);
        Assert.Equal(("A de", "B de"), (German(after, "A"), German(after, "B")));

        Scripts.MigrateBack(after, before);
        Assert.Equal(("A de", "B de"), (German(before, "A"), German(before, "B")));
    }

    [Theory]
    [InlineData(TranslationStorage.Json)]
    [InlineData(TranslationStorage.SharedTable)]
    public async Task Translations_that_wait_to_be_moved_follow_a_rename_too(TranslationStorage kept)
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        var before = Stock(pantry.Open(Model(kept, "A", "B")));
        var after = pantry.Open(Model(TranslationStorage.Table, "A", "B") + Column("A", "Z") + (model => model.KeepTranslationsIn(kept)));

        Scripts.Migrate(before, after);
        await new TranslationMaintenance(after).MoveAsync(kept);

        Assert.Equal(("A de", "B de"), (German(after, "A"), German(after, "B")));
    }

    [Theory]
    [MemberData(nameof(Pantry.Layouts), MemberType = typeof(Pantry))]
    public void A_property_does_not_move_to_another_table_without_its_translations(DatabaseKind kind, TranslationStorage storage)
    {
        static Action<ModelBuilder> Split(string property) =>
            model => model.Entity<Tag>().SplitToTable("Parts", table => table.Property(property));
        using var pantry = new Pantry(kind);
        var before = Stock(pantry.Open(Model(storage, "A", "B", "C")));
        var filled = pantry.Open(Model(storage, "A", "B", "C") + Split("B"));

        Assert.Contains("Tag.B to Parts.B without its", Assert.ThrowsAny<DbException>(() => Scripts.Migrate(before, filled)).Message);
        Assert.Equal("B de", German(before, "B"));

        // Nothing is translated in this one.
        Scripts.Migrate(before, pantry.Open(Model(storage, "A", "B", "C") + Split("C")));
    }

    private static Action<ModelBuilder> Model(TranslationStorage storage, params string[] translated) => model =>
    {
        var tag = model.StoreTranslationsIn(storage).Entity<Tag>();
        Array.ForEach(["A", "B", "C"], name => tag.Property<string>(name));
        Array.ForEach(translated, name => tag.Translate(name));
    };

    private static Action<ModelBuilder> Column(string property, string name, int maxLength = -1) => model =>
    {
        var column = model.Entity<Tag>().Property<string>(property).HasColumnName(name);
        column.Metadata.SetMaxLength(maxLength < 0 ? null : maxLength);
    };

    private static AdHocContext Stock(AdHocContext db)
    {
        db.Database.EnsureCreated();
        var entry = db.UseLanguage("en").Add(new Tag());
        Array.ForEach(["A", "B", "C"], name => entry.Property(name).CurrentValue = name);
        entry.SetTranslation("A", "de", "A de").SetTranslation("B", "de", "B de");
        db.SaveChanges();
        return db;
    }

    private static string German(AdHocContext db, string property) =>
        db.Set<Tag>().InLanguage("de").Select(tag => EF.Property<string>(tag, property)).Single();
}
