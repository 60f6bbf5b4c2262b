using Koine.Strings.Storage;

namespace Koine.Server.Storage;

/// <summary>The tables of users and tokens. One script serves both databases.</summary>
internal static class AccountsSchema
{
    public static Schema Tables { get; } = new(
        "koine_account_migrations",
        version: 1,
        (_, number) => typeof(AccountsSchema).Assembly.GetManifestResourceStream($"Accounts.{number:0000}.sql")!);
}
