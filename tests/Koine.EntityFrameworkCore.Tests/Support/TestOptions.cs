using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace Koine.EntityFrameworkCore.Tests;

/// <summary>A context class that builds different models.</summary>
public interface IVariesModel
{
    object Variant { get; }
}

public sealed class VariantCacheKeyFactory : IModelCacheKeyFactory
{
    public object Create(DbContext context, bool designTime) => (context.GetType(), (context as IVariesModel)?.Variant, designTime);
}

/// <summary>Keeps the SQL that a context runs.</summary>
public sealed class SqlLog : DbCommandInterceptor
{
    public List<string> Statements { get; } = [];

    public override DbCommand CommandInitialized(CommandEndEventData eventData, DbCommand result)
    {
        lock (Statements)
        {
            Statements.Add(result.CommandText);
        }

        return result;
    }

    /// <summary>The commands that an action runs.</summary>
    public List<string> During(Action action)
    {
        Statements.Clear();
        action();
        return [.. Statements];
    }
}

public static class TestOptions
{
    public static DbContextOptionsBuilder<TContext> For<TContext>(TestDatabase database)
        where TContext : DbContext
    {
        var options = new DbContextOptionsBuilder<TContext>();
        if (database.Kind == DatabaseKind.Sqlite)
        {
            options.UseSqlite(database.ConnectionString, sqlite => sqlite.UseQuerySplittingBehavior(QuerySplittingBehavior.SingleQuery));
        }
        else
        {
            options.UseNpgsql(database.ConnectionString, npgsql => npgsql.UseQuerySplittingBehavior(QuerySplittingBehavior.SingleQuery));
        }

        return options
            .ReplaceService<IModelCacheKeyFactory, VariantCacheKeyFactory>()
            .ConfigureWarnings(warnings => warnings.Ignore(CoreEventId.ManyServiceProvidersCreatedWarning));
    }
}
