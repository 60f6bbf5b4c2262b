using System.Text.RegularExpressions;

namespace Koine.EntityFrameworkCore.Tests.Schema;

public class SideTablePlanTests
{
    [Theory]
    [InlineData(TranslationStorage.Table, "OfferTranslations")]
    [InlineData(TranslationStorage.SharedTable, "KoineTranslations")]
    public void Deleting_a_row_finds_its_translations_by_an_index(TranslationStorage storage, string side)
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        var db = pantry.Open(model => model.StoreTranslationsIn(storage).Entity<Shop>(shop =>
        {
            shop.Ignore(s => s.Address).Ignore(s => s.Slogan).Ignore(s => s.Greeting).Ignore(s => s.Settings);
            shop.OwnsMany(s => s.Offers).Translate(o => o.Title);
        }));
        db.Database.EnsureCreated();
        var trigger = db.Database.SqlQuery<string>($"SELECT sql AS Value FROM sqlite_master WHERE type = 'trigger'").Single();
        var delete = trigger[trigger.IndexOf("DELETE FROM", StringComparison.Ordinal)..trigger.IndexOf(';')];

        db.Database.OpenConnection();
        using var explain = db.Database.GetDbConnection().CreateCommand();
        explain.CommandText = $"EXPLAIN QUERY PLAN {Regex.Replace(delete, "OLD\\.\"\\w+\"", "1")}";
        using var plan = explain.ExecuteReader();

        Assert.True(plan.Read());
        Assert.StartsWith($"SEARCH {side} USING", plan.GetString(3));
    }

    [Fact]
    public void PostgreSQL_finds_a_rows_shared_values_at_once_unless_it_would_do_so_for_rows_that_a_limit_discards()
    {
        using var pantry = new Pantry(DatabaseKind.PostgreSql);
        var fruit = Pantry.Stock(pantry.Open(TranslationStorage.SharedTable)).Set<Fruit>().InLanguage("de").OrderBy(f => f.Id);

        Assert.Single(Regex.Matches(fruit.ToQueryString(), "KoineTranslations"));
        Assert.DoesNotContain("LATERAL", fruit.Take(2).ToQueryString());
        Assert.Equal([("Apfel", 2), ("Birne", 0), ("Plum", 0)], fruit.AsEnumerable().Select(f => (f.Name, f.Price)));
    }
}
