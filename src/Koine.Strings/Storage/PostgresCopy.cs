using System.Data.Common;
using System.Globalization;
using System.Text;

namespace Koine.Strings.Storage;

/// <summary>Sends rows with PostgreSQL's COPY, in its text format. The server stores one stretch while the next is being spelled.</summary>
internal static class PostgresCopy
{
    private const int StretchLength = 32 * 1024;

    /// <param name="connection">An open connection, in a transaction.</param>
    /// <param name="target">The table with its list of columns.</param>
    /// <param name="rows">The rows.</param>
    /// <param name="columns">Reads each column's value from a row.</param>
    /// <param name="cancellationToken">Stops after a whole row. The caller's transaction must then roll back.</param>
    public static async Task WriteAsync<TRow>(
        DbConnection connection,
        string target,
        IEnumerable<TRow> rows,
        Func<TRow, object?>[] columns,
        CancellationToken cancellationToken)
    {
        // Found by name, so that an application on SQLite need not ship Npgsql.
        var method = connection.GetType().GetMethod("BeginTextImport", [typeof(string)])!;
        var begin = method.CreateDelegate<Func<string, TextWriter>>(connection);
        await using var copy = begin($"COPY {target} FROM STDIN");
        var lines = new StringBuilder(2 * StretchLength);
        foreach (var row in rows)
        {
            for (var index = 0; index < columns.Length; index++)
            {
                Append(lines, columns[index](row)).Append(index == columns.Length - 1 ? '\n' : '\t');
            }

            if (lines.Length >= StretchLength)
            {
                await copy.WriteAsync(lines, CancellationToken.None);
                lines.Clear();
                cancellationToken.ThrowIfCancellationRequested();
            }
        }

        await copy.WriteAsync(lines, CancellationToken.None);
    }

    private static StringBuilder Append(StringBuilder lines, object? value) => value switch
    {
        null => lines.Append(@"\N"),
        string text => lines.Append(text.AsSpan().ContainsAny("\\\n\r\t") ? Escape(text) : text),
        bool flag => lines.Append(flag ? 't' : 'f'),
        byte[] bytes => lines.Append(@"\\x").Append(Convert.ToHexString(bytes)),
        _ => lines.Append(CultureInfo.InvariantCulture, $"{value}"),
    };

    private static string Escape(string text) => text.Replace(@"\", @"\\").Replace("\n", @"\n").Replace("\r", @"\r").Replace("\t", @"\t");
}
