using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;

namespace Koine.EntityFrameworkCore.Tests;

public static class Retries
{
    /// <summary>Retries after a <see cref="TimeoutException"/>. Like every retrying strategy, it also buffers query results.</summary>
    public static DbContextOptionsBuilder<TContext> UseRetries<TContext>(this DbContextOptionsBuilder<TContext> options)
        where TContext : DbContext
    {
        var extension = RelationalOptionsExtension.Extract(options.Options)
            .WithExecutionStrategyFactory(dependencies => new Strategy(dependencies));
        ((IDbContextOptionsBuilderInfrastructure)options).AddOrUpdateExtension((dynamic)extension);
        return options;
    }

    private sealed class Strategy(ExecutionStrategyDependencies dependencies) : ExecutionStrategy(dependencies, 2, TimeSpan.Zero)
    {
        protected override bool ShouldRetryOn(Exception exception) => exception is TimeoutException;
    }
}

/// <summary>Fails the first commit, after every statement has run.</summary>
public sealed class FailingCommit : DbTransactionInterceptor
{
    public bool HasFailed { get; private set; }

    public override InterceptionResult TransactionCommitting(
        DbTransaction transaction,
        TransactionEventData eventData,
        InterceptionResult result)
    {
        if (HasFailed)
        {
            return result;
        }

        HasFailed = true;
        throw new TimeoutException();
    }
}
