using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace Koine.EntityFrameworkCore.Tests;

public static class Scripts
{
    /// <summary>Runs SQL whose braces are not placeholders.</summary>
    public static void Run(DbContext db, string sql) => db.Database.ExecuteSqlRaw(sql.Replace("{", "{{").Replace("}", "}}"));

    public static IReadOnlyList<MigrationOperation> Differences(DbContext from, DbContext to) =>
        to.GetService<IMigrationsModelDiffer>().GetDifferences(ModelOf(from).GetRelationalModel(), ModelOf(to).GetRelationalModel());

    /// <summary>Does what adding a migration from one model to another, and applying it, would.</summary>
    public static void Migrate(DbContext from, DbContext to)
    {
        var commands = to.GetService<IMigrationsSqlGenerator>().Generate(Differences(from, to), ModelOf(to));
        to.GetService<IMigrationCommandExecutor>()
            .ExecuteNonQuery(commands, to.GetService<Microsoft.EntityFrameworkCore.Storage.IRelationalConnection>());
    }

    private static IModel ModelOf(DbContext db) => db.GetService<IDesignTimeModel>().Model;
}
