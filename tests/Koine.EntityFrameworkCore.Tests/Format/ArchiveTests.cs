using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;

namespace Koine.EntityFrameworkCore.Tests.Format;

/// <summary>Opens the databases that each format was released with. docs/storage-layouts.md says how to add the next.</summary>
public class ArchiveTests
{
    [Theory]
    [MemberData(nameof(Pantry.Databases), MemberType = typeof(Pantry))]
    public async Task A_database_of_every_format_is_whole_and_needs_no_migration(DatabaseKind kind)
    {
        using var empty = new TestDatabase(kind);
        using var today = Archive.Open(empty);
        var newest = (int)today.Model["Koine:Format"];
        if (Environment.GetEnvironmentVariable("KOINE_RECORD") == "1" && new ArchiveFiles(newest, kind) is { Exist: false } missing)
        {
            await missing.WriteAsync();
            Assert.Skip("The fixtures were written. Build and run this test again.");
        }

        foreach (var files in Enumerable.Range(1, newest).Select(format => new ArchiveFiles(format, kind)))
        {
            using var database = files.Restore();
            using var db = Archive.Open(database);
            var differ = db.GetService<IMigrationsModelDiffer>();

            Assert.Empty(differ.GetDifferences(files.ReadSnapshot(db), Scripts.ModelOf(db).GetRelationalModel()));
            Assert.Empty(await new TranslationMaintenance(db).CheckAsync());
            Assert.Equal("Lieferung", db.Set<OrderLine>().InLanguage("de").Select(line => line.Text).Single());
            await AssertWholeAsync<Archive.InJson>(db);
            await AssertWholeAsync<Archive.InColumns>(db);
            await AssertWholeAsync<Archive.InTable>(db);
            await AssertWholeAsync<Archive.InSharedTable>(db);
        }
    }

    private static async Task AssertWholeAsync<T>(Archive db)
        where T : Archive.Item
    {
        Assert.Equal(["Chair 9.5  green,7 Wood"], Shown<T>(db, "en"));
        Assert.Equal(["Sitz 8.25 2030-01-02 grün,7 Sale", "Tür 0   "], Shown<T>(db, "de"));
        Assert.Equal(["Chaise 9.5  green,7 Wood"], Shown<T>(db, "fr-CA"));
        Assert.Equal(2, db.Set<T>().IncludingHidden().MissingTranslation("en").Select(item => item.Id).Single());

        var source = db.GetContentSource<T>();
        var history = await source.GetHistoryAsync(new HistoryQuery());
        Assert.Equal("de Machine outdated, fr-CA Approved", await StatesAsync(source));
        Assert.Equal(
            ["writer-fr-CA: >Chaise", "writer-en: Seat>Chair", "writer-de: >Sitz"],
            history.Items.Select(change => $"{change.Actor}: {change.Before.Text?.Text}>{change.After.Text.Text}"));

        // The stored triggers still work with this release's code.
        db.Set<T>().InLanguage("en").ExecuteUpdate(set => set.SetProperty(item => item.Name, "Stool"));
        Assert.Equal("de Machine outdated, fr-CA Approved outdated", await StatesAsync(source));
    }

    private static IEnumerable<string> Shown<T>(Archive db, string language)
        where T : Archive.Item =>
        from item in db.Set<T>().InLanguage(language).AsNoTracking().Include(item => item.Tags).OrderBy(item => item.Id).ToList()
        let attributes = string.Join(',', item.Attributes.OrderBy(pair => pair.Key).Select(pair => pair.Value))
        let tags = string.Join(',', item.Tags.Select(tag => tag.Name))
        select FormattableString.Invariant($"{item.Name} {item.Price:0.##} {item.Launch:O} {attributes} {tags}");

    private static async Task<string> StatesAsync(IUnitSource source)
    {
        Language[] languages = [Language.Parse("de"), Language.Parse("fr-CA")];
        var unit = (await source.QueryAsync(new UnitQuery { Languages = languages })).Items[0];
        var states = languages.Select(language => $"{language} {unit[language].State}{(unit.IsOutdated(language) ? " outdated" : "")}");
        return string.Join(", ", states);
    }
}
