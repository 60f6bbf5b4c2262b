using Microsoft.EntityFrameworkCore.Migrations;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Puts the <see cref="FormatGuard"/> before migrations, which may well be about to change the default language.</summary>
internal sealed class GuardedMigrator(IMigrator inner, IRelationalDatabaseCreator creator, TranslationSession session) : IMigrator
{
    public void Migrate(string? targetMigration = null)
    {
        if (creator.Exists())
        {
            VerifyAsync(Execution.Synchronous).Completed();
        }

        inner.Migrate(targetMigration);
    }

    public async Task MigrateAsync(string? targetMigration = null, CancellationToken cancellationToken = default)
    {
        if (await creator.ExistsAsync(cancellationToken).ConfigureAwait(false))
        {
            await VerifyAsync(Execution.Asynchronous(cancellationToken)).ConfigureAwait(false);
        }

        await inner.MigrateAsync(targetMigration, cancellationToken).ConfigureAwait(false);
    }

    public string GenerateScript(
        string? fromMigration = null,
        string? toMigration = null,
        MigrationsSqlGenerationOptions options = MigrationsSqlGenerationOptions.Default) =>
        inner.GenerateScript(fromMigration, toMigration, options);

    public bool HasPendingModelChanges() => inner.HasPendingModelChanges();

    private async Task VerifyAsync(Execution execution)
    {
        var marks = await session.Sql.RetryingAsync(() => session.Format.ReadMarksAsync(execution), execution).ConfigureAwait(false);
        FormatGuard.RefuseNewerFormat(marks);
    }
}
