using System.Data.Common;
using System.Net.Sockets;
using Koine.Strings.Storage;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Koine.Server.Storage;

/// <summary>Where a server keeps everything: SQLite files in a folder, or a PostgreSQL database.</summary>
internal sealed class ServerDatabase
{
    public const string DefaultFolder = "koine-data";

    // Two files, so that a long import keeps nobody from signing in.
    private const string StringsFile = "strings.db";
    private const string AccountsFile = "accounts.db";

    private readonly string? _folder;
    private readonly string? _connection;

    private ServerDatabase(string? folder, string? connection, string name)
    {
        _folder = folder;
        _connection = connection;
        Name = name;
    }

    /// <summary>What to call the database in messages. It holds no password.</summary>
    public string Name { get; }

    public bool IsPostgreSql => _connection is not null;

    public static ServerDatabase InFolder(string folder)
    {
        var path = Path.GetFullPath(folder);
        return new ServerDatabase(path, connection: null, $"SQLite data in {path}");
    }

    /// <param name="connection">A connection string or a <c>postgres://</c> address.</param>
    public static ServerDatabase OnPostgreSql(string connection)
    {
        var parsed = PostgreSqlAddress.Parse(connection);
        var name = $"PostgreSQL database '{parsed.Database ?? parsed.Username}' at {parsed.Host}:{parsed.Port}";
        return new ServerDatabase(folder: null, parsed.ConnectionString, name);
    }

    public void UseForStrings(DbContextOptionsBuilder options) => Use(options, StringsFile);

    public void UseForAccounts(DbContextOptionsBuilder options) => Use(options, AccountsFile);

    /// <summary>Creates the folder and the file of password hashes and cookie keys, both for their owner alone.</summary>
    public void CreateFolder()
    {
        if (_folder is null || File.Exists(Path.Combine(_folder, AccountsFile)))
        {
            return;
        }

        try
        {
            var isNew = !Directory.Exists(_folder);
            var file = new FileStreamOptions { Mode = FileMode.OpenOrCreate, Access = FileAccess.Write, Share = FileShare.ReadWrite };
            if (!OperatingSystem.IsWindows())
            {
                Directory.CreateDirectory(_folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
                file.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
            }

            File.Open(Path.Combine(Directory.CreateDirectory(_folder).FullName, AccountsFile), file).Dispose();

            // The default folder lands in whatever directory the server was started from, often a repository.
            if (isNew)
            {
                File.WriteAllText(Path.Combine(_folder, ".gitignore"), "*\n");
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new ServerException($"The data folder {_folder} cannot be created. {error.Message} Name another with --data.", error);
        }
    }

    /// <summary>Whether a server has ever run here.</summary>
    public async Task<bool> ExistsAsync(CancellationToken cancellationToken)
    {
        if (_folder is not null)
        {
            return File.Exists(Path.Combine(_folder, AccountsFile)) || File.Exists(Path.Combine(_folder, StringsFile));
        }

        await using var connection = new NpgsqlConnection(_connection);
        await connection.OpenAsync(cancellationToken);
        await using var command = new NpgsqlCommand("SELECT to_regclass('koine_accounts') IS NOT NULL", connection);
        return (bool)(await command.ExecuteScalarAsync(cancellationToken))!;
    }

    /// <summary>Looks at both schemas before either is created or upgraded, so that a refusal leaves all as it was.</summary>
    /// <exception cref="Strings.StringStoreException">A newer release has upgraded the database.</exception>
    public async Task RefuseNewerAsync(CancellationToken cancellationToken)
    {
        foreach (var (file, schema) in new[] { (AccountsFile, AccountsSchema.Tables), (StringsFile, Schema.Strings) })
        {
            if (_folder is null || File.Exists(Path.Combine(_folder, file)))
            {
                var options = new DbContextOptionsBuilder();
                Use(options, file);
                await using var context = new DbContext(options.Options);
                await schema.ReadVersionAsync(context.Database, cancellationToken);
            }
        }
    }

    /// <summary>Puts what the database said into words for the person who named it.</summary>
    public ServerException Explain(Exception error)
    {
        var cause = DatabaseErrors.Find(error) ?? error;
        var remedy = cause switch
        {
            _ when DatabaseErrors.IsDiskFull(cause) => "Free some space on its disk, and try again.",
            PostgresException { SqlState: PostgresErrorCodes.InvalidCatalogName } => "Create it first, for example with createdb.",
            PostgresException { SqlState: PostgresErrorCodes.InvalidPassword } => "Check the user name and the password.",
            PostgresException { SqlState: PostgresErrorCodes.InsufficientPrivilege } => "The user must be allowed to create tables.",
            SqliteException => "Check that the folder is Koine's, that you may write to it, and that the disk has room.",
            DbException or SocketException => "Check the connection string, and that the server is running.",
            _ => "",
        };
        return new ServerException($"The {Name} cannot be used: {cause.Message.TrimEnd('.')}. {remedy}".TrimEnd(), error);
    }

    private void Use(DbContextOptionsBuilder options, string file)
    {
        if (_folder is null)
        {
            options.UseNpgsql(_connection);
        }
        else
        {
            options.UseSqlite(new SqliteConnectionStringBuilder { DataSource = Path.Combine(_folder, file) }.ConnectionString);
        }
    }
}
