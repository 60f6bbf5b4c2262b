using System.Text.Json;
using Koine.Server.Access;
using Koine.Server.Accounts;
using Koine.Server.Storage;
using Koine.Server.Tokens;
using Koine.Strings;
using Koine.Strings.Storage;
using Microsoft.EntityFrameworkCore;

namespace Koine.Server.Backups;

/// <summary>
/// Copies a server's data to a file and back, in a form that either kind of database can read. Links and the keys that protect
/// cookies are left out, so that a stolen backup opens no session.
/// </summary>
internal sealed class BackupService(AccountsContext context, AccessWriter writer, IStringStore store, TimeProvider clock)
{
    public async Task<BackupSummary> BackUpAsync(string path, CancellationToken cancellationToken)
    {
        var access = new AccessBackup(
            await context.Accounts.AsNoTracking().ToListAsync(cancellationToken),
            await context.Tokens.AsNoTracking().ToListAsync(cancellationToken));
        var summary = await SummarizeAsync(access, cancellationToken);
        await BackupArchive.WriteAsync(
            path,
            clock.GetUtcNow(),
            (BackupArchive.StringsPart, part => store.BackUpAsync(part, cancellationToken)),
            (BackupArchive.AccessPart, part => JsonSerializer.SerializeAsync(part, access, BackupArchive.Json, cancellationToken)));
        return summary;
    }

    /// <summary>Restores into a database without projects or users. Tokens that were made for it already stay.</summary>
    public async Task<BackupSummary> RestoreAsync(Func<string, Stream> openPart, CancellationToken cancellationToken)
    {
        await using var accessPart = openPart(BackupArchive.AccessPart);
        var access = (await JsonSerializer.DeserializeAsync<AccessBackup>(accessPart, BackupArchive.Json, cancellationToken))!;
        var hasStrings = false;
        try
        {
            await writer.WriteAsync(Restore, cancellationToken);
        }
        catch (Exception error) when (hasStrings && DatabaseErrors.Find(error) is { } cause)
        {
            throw new ServerException(
                $"The projects were restored, but then the database failed before it had the users: {cause.Message.TrimEnd('.')}. "
                + "Restore again, into a new folder or an empty database.");
        }

        return await SummarizeAsync(access, CancellationToken.None);

        // The strings are restored while the accounts are written but not committed, so a failure of either leaves neither.
        async Task<bool> Restore()
        {
            if (await context.Accounts.AnyAsync(cancellationToken))
            {
                throw AccessException.Conflict("The database has users already, and restoring never overwrites. Name a new one.");
            }

            var present = await context.Tokens.Select(token => token.Id).ToListAsync(cancellationToken);
            context.Accounts.AddRange(access.Accounts);
            context.Tokens.AddRange(access.Tokens.ExceptBy(present, token => token.Id));
            await context.SaveChangesAsync(cancellationToken);
            await using var strings = openPart(BackupArchive.StringsPart);
            await store.RestoreBackupAsync(strings, cancellationToken);
            hasStrings = true;
            return true;
        }
    }

    private async Task<BackupSummary> SummarizeAsync(AccessBackup access, CancellationToken cancellationToken) =>
        new((await store.ListProjectsAsync(cancellationToken)).Count, access.Accounts.Count, access.Tokens.Count);

    private sealed record AccessBackup(List<Account> Accounts, List<Token> Tokens);
}
