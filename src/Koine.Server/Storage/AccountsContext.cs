using System.Text.Json;
using Koine.Server.Access;
using Koine.Server.Accounts;
using Koine.Server.Tokens;
using Koine.Strings.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Koine.Server.Storage;

/// <summary>The tables of accounts and tokens, as the scripts in <c>Migrations</c> create them.</summary>
internal sealed class AccountsContext(DbContextOptions<AccountsContext> options) : DbContext(options)
{
    public DbSet<Account> Accounts => Set<Account>();

    public DbSet<AccountLink> Links => Set<AccountLink>();

    public DbSet<Token> Tokens => Set<Token>();

    public DbSet<ProtectionKey> ProtectionKeys => Set<ProtectionKey>();

    public Task<long> ReadVersionAsync(CancellationToken cancellationToken) =>
        Database.SqlQuery<long>($"SELECT version AS \"Value\" FROM koine_access_version").SingleAsync(cancellationToken);

    public async Task<bool> HasAdministratorAsync(CancellationToken cancellationToken) =>
        (await Accounts.AsNoTracking().ToListAsync(cancellationToken)).Exists(account => account.IsWorkingAdministrator);

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<DateTimeOffset>().HaveConversion<UnixTimeConverter>();
        configurationBuilder.Properties<IReadOnlyList<Grant>>().HaveConversion<GrantsConverter>();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        // Koine sends no mail or text messages, so it keeps no addresses.
        var accounts = modelBuilder.Entity<Account>().ToTable("koine_accounts")
            .Ignore(account => account.Email)
            .Ignore(account => account.NormalizedEmail)
            .Ignore(account => account.EmailConfirmed)
            .Ignore(account => account.PhoneNumber)
            .Ignore(account => account.PhoneNumberConfirmed)
            .Ignore(account => account.TwoFactorEnabled);
        accounts.Property(account => account.ConcurrencyStamp).IsConcurrencyToken();
        modelBuilder.Entity<Token>().ToTable("koine_tokens");
        modelBuilder.Entity<AccountLink>().ToTable("koine_account_links").HasKey(link => link.Hash);
        modelBuilder.Entity<ProtectionKey>().ToTable("koine_protection_keys").HasKey(key => key.Name);

        modelBuilder.UseSnakeCaseColumns();
    }

    private sealed class UnixTimeConverter() : ValueConverter<DateTimeOffset, long>(
        time => time.ToUnixTimeMilliseconds(),
        milliseconds => DateTimeOffset.FromUnixTimeMilliseconds(milliseconds));

    private sealed class GrantsConverter() : ValueConverter<IReadOnlyList<Grant>, string>(
        grants => JsonSerializer.Serialize(grants, JsonSerializerOptions.Web),
        json => JsonSerializer.Deserialize<List<Grant>>(json, JsonSerializerOptions.Web)!);
}
