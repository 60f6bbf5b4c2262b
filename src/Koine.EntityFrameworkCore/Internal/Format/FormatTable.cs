using System.Data.Common;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>What a database says about one of its translated tables.</summary>
/// <param name="Table">The table's name, with its schema if it has one.</param>
/// <param name="Format">The version of the layouts that its translations are stored in.</param>
/// <param name="DefaultLanguage">The language of its original columns.</param>
internal sealed record FormatMark(string Table, int Format, string DefaultLanguage);

/// <summary>
/// The SQL for the table of <see cref="FormatMark"/>s. Its name and columns never change, so that every release can read it.
/// Each statement is safe to repeat.
/// </summary>
internal sealed class FormatTable(SqlDialect dialect, string? schema)
{
    /// <summary>The format that this release writes, and the newest that it reads.</summary>
    public const int Version = 1;

    public const string Name = "KoineFormat";

    /// <summary>Finds a row if the table exists. Asking the table itself would abort a PostgreSQL transaction if it does not.</summary>
    public string SelectExistence => dialect.SelectColumns(Name, schema);

    public string SelectMarks => $"""SELECT "Table", "Format", "DefaultLanguage" FROM {Sql}""";

    public string Create => $"CREATE TABLE IF NOT EXISTS {Sql} " +
        """("Table" text NOT NULL PRIMARY KEY, "Format" integer NOT NULL, "DefaultLanguage" text NOT NULL);""";

    private string Sql => dialect.Quote(Name, schema);

    public static FormatTable Of(TranslationSession session) => new(session.Model.Dialect, session.Context.Model.GetDefaultSchema());

    public static FormatMark ReadMark(DbDataReader row) => new(row.GetString(0), row.GetInt32(1), row.GetString(2));

    public static InvalidOperationException TooNew(string subject, int format) => new(
        $"{subject} is in format {format} of Koine's translations, and this release of Koine knows formats up to {Version}. " +
        "Nothing was changed. Update the Koine packages to the release that wrote it.");

    /// <summary>Marks a table that has no mark yet.</summary>
    public string Add(string table, string defaultLanguage) =>
        $"""INSERT INTO {Sql} ("Table", "Format", "DefaultLanguage") """ +
        $"VALUES ({dialect.Literal(table)}, {Version}, {dialect.Literal(defaultLanguage)}) ON CONFLICT DO NOTHING;";

    public string Remove(string table) => $"DELETE FROM {Sql} WHERE {IsOf(table)};";

    public string Rename(string table, string newName) => $"""UPDATE {Sql} SET "Table" = {dialect.Literal(newName)} WHERE {IsOf(table)};""";

    public string SetDefaultLanguage(string table, string language) => $"{SetLanguage(language)} WHERE {IsOf(table)};";

    public string SetDefaultLanguageIfEmpty(ITable table, string language) =>
        $"{SetLanguage(language)} WHERE {IsOf(table.SchemaQualifiedName)} " +
        $"AND NOT EXISTS (SELECT 1 FROM {dialect.Quote(table.Name, table.Schema)});";

    public string SetLanguage(string language) => $"""UPDATE {Sql} SET "DefaultLanguage" = {dialect.Literal(language)}""";

    private string IsOf(string table) => $"\"Table\" = {dialect.Literal(table)}";
}
