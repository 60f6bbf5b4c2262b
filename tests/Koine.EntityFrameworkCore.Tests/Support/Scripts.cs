using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Storage;

namespace Koine.EntityFrameworkCore.Tests;

public static class Scripts
{
    /// <summary>Runs SQL whose braces are not placeholders.</summary>
    public static void Run(DbContext db, string sql) => db.Database.ExecuteSqlRaw(sql.Replace("{", "{{").Replace("}", "}}"));

    public static bool NeedsMigration(DbContext from, DbContext to) =>
        to.GetService<IMigrationsModelDiffer>().HasDifferences(ModelOf(from).GetRelationalModel(), ModelOf(to).GetRelationalModel());

    /// <summary>Does what adding a migration from one model to another, and applying it, would.</summary>
    public static void Migrate(DbContext from, DbContext to) => Migrate(to, ModelOf(from), ModelOf(to));

    /// <summary>Runs the Down method of that migration, which is written while the application has the later model.</summary>
    public static void MigrateBack(DbContext from, DbContext to) => Migrate(from, ModelOf(from), ModelOf(to));

    public static IModel ModelOf(DbContext db) => db.GetService<IDesignTimeModel>().Model;

    private static void Migrate(DbContext db, IModel from, IModel to)
    {
        var operations = db.GetService<IMigrationsModelDiffer>().GetDifferences(from.GetRelationalModel(), to.GetRelationalModel());
        var commands = db.GetService<IMigrationsSqlGenerator>().Generate(operations, to);
        db.GetService<IMigrationCommandExecutor>().ExecuteNonQuery(commands, db.GetService<IRelationalConnection>());
    }
}
