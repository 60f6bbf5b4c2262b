using System.Text;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.Storage;

/// <summary>
/// Copies all tables to and from lines of JSON: a heading, then each table's name and rows, then a line that marks the end.
/// </summary>
internal static class Backup
{
    private const string End = "end";
    private const int RowsPerInsert = 5000;

    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    private static readonly Table[] Tables =
    [
        new Table<ProjectRow>("projects"),
        new Table<KeyRow>("keys"),
        new Table<TranslationRow>("translations"),
        new Table<ChangeRow>("changes"),
        new Table<FileRow>("files"),
        new Table<ReleaseRow>("releases"),
        new Table<CommentRow>("comments"),
        new Table<TermRow>("terms"),
    ];

    public static async Task<long> WriteAsync(StringsContext db, Stream output, CancellationToken cancellationToken)
    {
        await using var writer = new StreamWriter(output, StrictUtf8, bufferSize: 64 * 1024, leaveOpen: true) { NewLine = "\n" };
        await writer.WriteLineAsync(StoreJson.Write(new Heading(Schema.Strings.Version)));
        long count = 0;
        foreach (var table in Tables)
        {
            await writer.WriteLineAsync(StoreJson.Write(table.Name));
            await foreach (var row in table.ReadRows(db).WithCancellation(cancellationToken))
            {
                await writer.WriteLineAsync(StoreJson.Write(row));
                count++;
            }
        }

        await writer.WriteLineAsync(StoreJson.Write(End));
        await writer.WriteLineAsync(Numbers.Format(count));
        return count;
    }

    public static async Task<long> ReadAsync(StringsContext db, Stream input, CancellationToken cancellationToken)
    {
        await db.LockStoreAsync(cancellationToken);
        if (await db.Projects.AnyAsync(cancellationToken))
        {
            throw StringStoreException.Conflict(
                "The database has projects already, which a restore would replace. Restore into an empty one.");
        }

        using var reader = new StreamReader(input, StrictUtf8, leaveOpen: true);
        try
        {
            return await ReadTablesAsync(db, reader, cancellationToken);
        }
        catch (Exception error) when (error is JsonException or DecoderFallbackException)
        {
            throw Damaged();
        }
    }

    private static async Task<long> ReadTablesAsync(StringsContext db, StreamReader reader, CancellationToken cancellationToken)
    {
        async Task<string> NextLineAsync() => await reader.ReadLineAsync(cancellationToken) ?? throw Damaged();

        var schema = StoreJson.Read<Heading?>(await NextLineAsync())?.KoineStrings ?? 0;
        if (schema < 1 || schema > Schema.Strings.Version)
        {
            throw schema < 1 ? Damaged() : new StringStoreException(
                StringStoreError.Incompatible,
                $"A newer release of Koine made this backup, in schema {schema}. Restore it with that release.");
        }

        long count = 0;
        var line = await NextLineAsync();
        foreach (var table in Tables)
        {
            if (line != StoreJson.Write(table.Name))
            {
                throw Damaged();
            }

            var rows = new List<string>();
            while ((line = await NextLineAsync()).StartsWith('{'))
            {
                rows.Add(line);
                count++;
                if (rows.Count == RowsPerInsert)
                {
                    await table.InsertAsync(db, rows, cancellationToken);
                    rows.Clear();
                }
            }

            await table.InsertAsync(db, rows, cancellationToken);
        }

        return line == StoreJson.Write(End) && await NextLineAsync() == Numbers.Format(count) ? count : throw Damaged();
    }

    private static StringStoreException Damaged() =>
        StringStoreException.Invalid("This is not a complete backup of a string store, so nothing was restored. Use another copy.");

    private sealed record Heading(int KoineStrings);

    private abstract class Table(string name)
    {
        public string Name => name;

        public abstract IAsyncEnumerable<object> ReadRows(StringsContext db);

        public abstract Task InsertAsync(StringsContext db, List<string> lines, CancellationToken cancellationToken);
    }

    private sealed class Table<TRow>(string name) : Table(name)
        where TRow : class
    {
        public override IAsyncEnumerable<object> ReadRows(StringsContext db) => db.Set<TRow>().AsAsyncEnumerable();

        public override Task InsertAsync(StringsContext db, List<string> lines, CancellationToken cancellationToken) =>
            db.InsertAsync(lines.ConvertAll(StoreJson.Read<TRow>), cancellationToken);
    }
}
