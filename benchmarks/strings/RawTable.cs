using System.Data.Common;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace Koine.Benchmarks.Strings;

/// <summary>Rows in memory, and each driver's quickest way to insert them: binary COPY, or one prepared statement.</summary>
internal sealed record RawTable(string Name, string[] Columns, List<object[]> Rows)
{
    public static RawTable Read(DbConnection connection, string name, string condition)
    {
        using var command = connection.CreateCommand();
        command.CommandText = $"SELECT * FROM {name} WHERE {condition}";
        using var reader = command.ExecuteReader();
        var table = new RawTable(name, [.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetName)], []);
        while (reader.Read())
        {
            table.Rows.Add(new object[reader.FieldCount]);
            reader.GetValues(table.Rows[^1]);
        }

        return table;
    }

    public void InsertInto(DbConnection connection)
    {
        if (connection is NpgsqlConnection postgres)
        {
            using var copy = postgres.BeginBinaryImport($"COPY {Name} ({string.Join(", ", Columns)}) FROM STDIN (FORMAT BINARY)");
            Rows.ForEach(row => copy.WriteRow(row));
            copy.Complete();
            return;
        }

        using var command = ((SqliteConnection)connection).CreateCommand();
        var parameters = Columns.Select((_, index) => command.Parameters.AddWithValue($"@p{index}", DBNull.Value)).ToArray();
        command.CommandText = $"INSERT INTO {Name} VALUES ({string.Join(", ", parameters.Select(parameter => parameter.ParameterName))})";
        command.Prepare();
        foreach (var row in Rows)
        {
            for (var index = 0; index < row.Length; index++)
            {
                parameters[index].Value = row[index];
            }

            command.ExecuteNonQuery();
        }
    }
}
