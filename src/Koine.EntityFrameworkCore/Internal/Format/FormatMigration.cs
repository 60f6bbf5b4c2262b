using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>The part of a migration that keeps the <see cref="FormatTable"/> true.</summary>
internal sealed class FormatMigration(IRelationalModel? source, IRelationalModel? target, SqlDialect dialect)
{
    public bool ChangesDefaultLanguage =>
        LanguageOf(source) is { } before && LanguageOf(target) is { } after && before != after;

    /// <summary>Records in the design-time model, and so in snapshots, what the marks are made from.</summary>
    public static void Describe(IMutableModel model, TranslationModel translations, LanguageSnapshot languages)
    {
        if (translations.Tables.Count > 0)
        {
            var tables = translations.Tables.Select(table => table.Store.SchemaQualifiedName).Order(StringComparer.Ordinal);
            model.SetAnnotation(Annotations.Tables, tables.ToArray());
            model.SetAnnotation(Annotations.DefaultLanguage, languages.Default);
        }
    }

    public void RefuseNewerSnapshot()
    {
        if (source?.Model[Annotations.Format] is int format and > FormatTable.Version)
        {
            throw FormatTable.TooNew("The model snapshot", format);
        }
    }

    /// <summary>What follows the migration's other operations.</summary>
    /// <param name="names">The migration's renames; null if it starts from nothing or ends in it.</param>
    public List<MigrationOperation> Operations(MigrationNames? names)
    {
        var schema = (LanguageOf(target) is null ? source : target)?.Model.GetDefaultSchema();
        var marks = new FormatTable(dialect, schema);

        // The marks lie in the default schema. If that changes, the new one has none yet.
        var marked = source?.Model.GetDefaultSchema() == schema ? TablesOf(source) : [];
        var statements = new List<string>();
        foreach (var table in TablesOf(target))
        {
            var before = names?.TableBefore(table.Name, table.Schema);
            statements.AddRange(Follow(before is not null && marked.Remove(before) ? before : null, table, marks));
        }

        statements.InsertRange(0, marked.Select(table => marks.Remove(table.SchemaQualifiedName)));
        if (statements.Count == 0)
        {
            return [];
        }

        List<MigrationOperation> operations = schema is null ? [] : [new EnsureSchemaOperation { Name = schema }];
        return [.. operations, .. statements.Prepend(marks.Create).Select(sql => new SqlOperation { Sql = sql })];
    }

    private static string? LanguageOf(IRelationalModel? model) => model?.Model[Annotations.DefaultLanguage] as string;

    private static List<ITable> TablesOf(IRelationalModel? model) => model?.Model[Annotations.Tables] is string[] names
        ? [.. model.Tables.Where(table => names.Contains(table.SchemaQualifiedName))]
        : [];

    private IEnumerable<string> Follow(ITable? before, ITable table, FormatTable marks)
    {
        var name = table.SchemaQualifiedName;
        if (before is null)
        {
            // Under the shared table, rows can have been translated for some time, under the default language of that time.
            yield return marks.Add(name, LanguageOf(source) ?? LanguageOf(target)!);
        }
        else if (before.SchemaQualifiedName != name)
        {
            yield return marks.Rename(before.SchemaQualifiedName, name);
        }

        // Only change-default moves text. A new database that replays its migrations has none to move.
        if (ChangesDefaultLanguage)
        {
            yield return marks.SetDefaultLanguageIfEmpty(table, LanguageOf(target)!);
        }
    }
}
