using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Koine.EntityFrameworkCore.Tests.Contract;

/// <summary>One database for all tests of a class, since creating the schema takes far longer than emptying it.</summary>
public sealed class WorldDatabase : IDisposable
{
    private TestDatabase? _database;
    private string? _deleteAll;

    // Not in the constructor, because only a test can be skipped.
    public TestDatabase Open(DatabaseKind kind) => _database ??= new TestDatabase(kind);

    public void Empty(WorldContext db)
    {
        if (_deleteAll is null)
        {
            db.Database.EnsureCreated();
            var tables = db.GetService<IDesignTimeModel>().Model.GetRelationalModel().Tables;
            _deleteAll = string.Concat(tables.OrderByDescending(Depth).Select(table => $"DELETE FROM \"{table.Name}\";"));
        }

        db.Database.ExecuteSqlRaw(db.Database.IsSqlite() ? $"PRAGMA synchronous = OFF; BEGIN; {_deleteAll} COMMIT;" : _deleteAll);
    }

    public void Dispose() => _database?.Dispose();

    private static int Depth(ITable table) =>
        table.ForeignKeyConstraints.Select(key => Depth(key.PrincipalTable) + 1).DefaultIfEmpty().Max();
}
