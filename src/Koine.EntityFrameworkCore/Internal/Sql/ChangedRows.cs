namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// The relation that drives a set-based statement: one row per affected row of a translated table, with its key in
/// <c>k0, k1, …</c> and new values in <c>v0, v1, …</c>. It may come from parameters, literals or a query.
/// </summary>
internal static class ChangedRows
{
    public const string Name = "koine_rows";

    public static string KeyName(int position) => $"k{position}";

    public static string ValueName(int position) => $"v{position}";

    public static string Value(int position) => $"{Name}.{ValueName(position)}";

    public static IEnumerable<string> KeyNames(TranslatedTable table) => Enumerable.Range(0, table.Key.Count).Select(KeyName);

    public static string Columns(TranslatedTable table, int valueCount) =>
        string.Join(", ", KeyNames(table).Concat(Enumerable.Range(0, valueCount).Select(ValueName)));

    /// <summary>The WITH clause for rows given as lists of SQL values, keys first.</summary>
    public static string With(TranslatedTable table, int valueCount, IEnumerable<IEnumerable<string>> rows)
    {
        var values = rows.Select(row => $"({string.Join(", ", row)})");
        return $"WITH {Name} ({Columns(table, valueCount)}) AS (VALUES {string.Join(", ", values)})";
    }

    public static string Match(TranslatedTable table) =>
        string.Join(" AND ", table.KeyOf(table.Row).Select((key, position) => $"{key} = {Name}.{KeyName(position)}"));

    /// <summary>Selects from each changed row beside its row of the table. It always ends in WHERE, which SQLite's upsert needs.</summary>
    public static string Select(TranslatedTable table, IEnumerable<string> columns, string? condition = null) =>
        $"SELECT {string.Join(", ", columns)} FROM {Name} CROSS JOIN {table.Sql} WHERE {Match(table)}" +
        (condition is null ? "" : $" AND ({condition})");

    /// <summary>Updates the table's rows. With nothing to set it still counts and locks them.</summary>
    public static string Update(TranslatedTable table, IReadOnlyList<Assignment> assignments)
    {
        var set = assignments.DefaultIfEmpty(Touch(table)).Select(item => $"{table.Dialect.Quote(item.Column)} = {item.Sql}");
        return $"UPDATE {table.Sql} SET {string.Join(", ", set)}\nFROM {Name} WHERE {Match(table)}";
    }

    /// <summary>An assignment that changes nothing.</summary>
    public static Assignment Touch(TranslatedTable table)
    {
        var column = table.Fields.Select(translated => translated.Column).FirstOrDefault(candidate => candidate is not null)
            ?? table.Key[0];
        return new Assignment(column.Name, table.Dialect.Column(table.Row, column.Name));
    }
}
