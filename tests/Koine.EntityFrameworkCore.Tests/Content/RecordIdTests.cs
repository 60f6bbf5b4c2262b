using CsCheck;
using Koine.EntityFrameworkCore.Internals;

#pragma warning disable EF1001 // These internals are Koine's own, in a namespace that the analyzer takes for EF Core's.

namespace Koine.EntityFrameworkCore.Tests.Content;

public sealed class RecordIdTests : IDisposable
{
    private readonly TestDatabase _database = new(DatabaseKind.Sqlite);

    public void Dispose() => _database.Dispose();

    [Fact]
    public void Any_composite_key_comes_back_from_its_id()
    {
        using var db = AdHocContext.Create(_database, Configure);
        var key = new RecordKey(db.Model.FindEntityType(typeof(OrderLine)).FindPrimaryKey());
        string[] pieces = ["a", ",", "~", "0", "1", "/", " ", "😀"];
        var orders = Gen.Int[0, pieces.Length - 1].Array[0, 6].Select(picks => string.Concat(picks.Select(pick => pieces[pick])));

        foreach (var (order, number) in Seeded.Samples(Gen.Select(orders, Gen.Int), 500))
        {
            Assert.Equal([order, number], key.Parse(key.Format([order, number])));
        }

        Assert.All(["", "a", "a,b", "a,1,2", "a\0,1"], id => Assert.Null(key.Parse(id)));
    }

    [Fact]
    public void Values_come_back_from_their_spelling()
    {
        var values = Gen.OneOf(
            Gen.Decimal.Select(object (value) => value),
            Gen.Double[-1e30, 1e30].Select(object (value) => value),
            Gen.Long.Select(object (value) => value),
            Gen.Guid.Select(object (value) => value),
            Gen.DateOnly.Select(object (value) => value),
            Gen.TimeOnly.Select(object (value) => value),
            Gen.DateTime.Select(object (value) => value));

        foreach (var value in Seeded.Samples(values, 700))
        {
            var spelling = new ValueSpelling(value.GetType(), mapping: null);
            Assert.Equal(value, spelling.Parse(spelling.Format(value)));
        }
    }

    [Fact]
    public void A_model_without_a_history_names_the_missing_call()
    {
        using var db = AdHocContext.Create(_database, Configure);

        Assert.Contains("HasTranslationHistory", Assert.Throws<InvalidOperationException>(db.GetContentSources).Message);
    }

    private static void Configure(ModelBuilder model) =>
        model.Entity<OrderLine>().Translate(line => line.Text).HasKey(line => new { line.Order, line.Number });
}
