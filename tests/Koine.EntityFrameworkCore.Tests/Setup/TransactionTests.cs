using System.Data.Common;
using System.Transactions;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Npgsql;

namespace Koine.EntityFrameworkCore.Tests.Setup;

/// <summary>Koine's own statements under ambient transactions and retries, which SQLite's driver does not have.</summary>
public sealed class TransactionTests : IDisposable
{
    private const string Filled = "de=Apfel en=Apple fr=Pomme 2; de=Birne 0; de=Plum en=Plum 0";

    private readonly Pantry _pantry = new(DatabaseKind.PostgreSql);

    public void Dispose() => _pantry.Dispose();

    [Theory]
    [InlineData(true, Filled)]
    [InlineData(false, Pantry.Stocked)]
    public async Task Maintenance_shares_the_fate_of_a_TransactionScope(bool completes, string expected)
    {
        var db = Pantry.Stock(_pantry.Open(TranslationStorage.Table));
        var halfRight = """{"Fruit": [{"id": 4, "name": "Fig"}, {"id": 5, "name": null}]}"""u8.ToArray();

        using (var scope = new TransactionScope(TransactionScopeAsyncFlowOption.Enabled))
        {
            var maintenance = new TranslationMaintenance(db, new() { BatchSize = 1 });
            await maintenance.FillAsync("de");
            await Assert.ThrowsAsync<InvalidDataException>(() => maintenance.LoadFixtureAsync(new MemoryStream(halfRight)));
            Assert.Equal(Filled, Pantry.Contents(db));
            if (completes)
            {
                scope.Complete();
            }
        }

        Assert.Equal(expected, Pantry.Contents(db));
    }

    [Theory]
    [InlineData(TranslationStorage.Table)]
    [InlineData(TranslationStorage.SharedTable)]
    public async Task Every_statement_is_retried_by_the_providers_strategy(TranslationStorage storage)
    {
        Pantry.Stock(_pantry.Open(storage));
        var failures = new FailsEachStatementOnce();
        _pantry.Options = options => options
            .UseNpgsql(npgsql => npgsql.EnableRetryOnFailure(maxRetryCount: 20, TimeSpan.Zero, errorCodesToAdd: null))
            .AddInterceptors(failures);
        var db = _pantry.Open(storage).UseLanguage("fr");

        await new TranslationMaintenance(db).FillAsync("de");
        await db.Set<Fruit>().Where(f => f.Id == 2).ExecuteUpdateAsync(set => set.SetProperty(f => f.Name, "Poire"));
        db.Find<Fruit>(3).Name = "Prune";
        await db.SaveChangesAsync();

        Assert.Equal("de=Apfel en=Apple fr=Pomme 2; de=Birne fr=Poire 0; de=Plum en=Plum fr=Prune 0", Pantry.Contents(db));
        Assert.Contains(failures.Failed, sql => sql.Contains("ON CONFLICT"));
    }

    private sealed class FailsEachStatementOnce : DbCommandInterceptor
    {
        public HashSet<string> Failed { get; } = [];

        public override DbCommand CommandInitialized(CommandEndEventData eventData, DbCommand result) =>
            Failed.Add($"{eventData.CommandSource} {result.CommandText}") ? throw new NpgsqlException("Lost", new IOException()) : result;
    }
}
