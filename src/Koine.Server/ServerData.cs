using Koine.Server.Access;
using Koine.Server.Backups;
using Koine.Server.Storage;
using Koine.Server.Tokens;
using Koine.Strings;
using Koine.Strings.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace Koine.Server;

/// <summary>What commands do to a server's database, whether or not it runs. Each may throw <see cref="ServerException"/>.</summary>
internal sealed class ServerData(ServerDatabase database)
{
    private const string Actor = "command line";

    /// <summary>Creates the folder and the tables, or upgrades them.</summary>
    public static async Task PrepareAsync(ServerDatabase database, IServiceProvider scoped, CancellationToken cancellationToken)
    {
        await database.RefuseNewerAsync(cancellationToken);
        database.CreateFolder();
        await AccountsSchema.Tables.MigrateAsync(scoped.GetRequiredService<AccountsContext>().Database, cancellationToken);
        await scoped.GetRequiredService<IStringStore>().MigrateAsync(cancellationToken);
    }

    /// <returns>The token's secret.</returns>
    public Task<string> CreateTokenAsync(
        string? name,
        IReadOnlyList<Grant> grants,
        DateTimeOffset? expiresAt,
        CancellationToken cancellation) =>
        UseAsync<TokenService, string>(
            mustExist: false,
            async tokens => (await tokens.CreateAsync(name, grants, expiresAt, Actor, cancellation)).Secret,
            cancellation);

    public Task<List<Token>> ListTokensAsync(CancellationToken cancellationToken) =>
        UseAsync<TokenService, List<Token>>(mustExist: true, tokens => tokens.ListAllAsync(cancellationToken), cancellationToken);

    public Task<Token> RevokeTokenAsync(string id, CancellationToken cancellationToken) =>
        UseAsync<TokenService, Token>(mustExist: true, tokens => tokens.RevokeAsync(id, Actor, cancellationToken), cancellationToken);

    public Task<BackupSummary> BackUpAsync(string path, CancellationToken cancellationToken) =>
        UseAsync<BackupService, BackupSummary>(mustExist: true, backups => backups.BackUpAsync(path, cancellationToken), cancellationToken);

    public async Task<BackupSummary> RestoreAsync(string path, CancellationToken cancellationToken)
    {
        using var archive = BackupArchive.Open(path);
        return await UseAsync<BackupService, BackupSummary>(
            mustExist: false,
            backups => backups.RestoreAsync(archive.OpenPart, cancellationToken),
            cancellationToken);
    }

    private async Task<TResult> UseAsync<TService, TResult>(
        bool mustExist,
        Func<TService, Task<TResult>> use,
        CancellationToken cancellation)
        where TService : notnull
    {
        var services = new ServiceCollection().AddLogging().AddMetrics().AddSingleton(TimeProvider.System).AddScoped<BackupService>();
        services.AddKoineStrings(database.UseForStrings);
        services.AddAccessData(database);
        await using var provider = services.BuildServiceProvider();
        await using var scope = provider.CreateAsyncScope();
        try
        {
            // A mistyped folder must not pass for a server without data, least of all in a nightly backup.
            if (mustExist && !await database.ExistsAsync(cancellation))
            {
                throw new ServerException($"No Koine server has used the {database.Name}. Name the right one with --data or --database.");
            }

            await PrepareAsync(database, scope.ServiceProvider, cancellation);
            return await use(scope.ServiceProvider.GetRequiredService<TService>());
        }
        catch (Exception error) when (DatabaseErrors.Find(error) is not null)
        {
            throw database.Explain(error);
        }
        catch (Exception error) when (error is AccessException or StringStoreException)
        {
            throw new ServerException(error.Message, error);
        }
    }
}
