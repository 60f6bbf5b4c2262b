using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>The statements that keep a migration from losing the translations of something that is still translated.</summary>
internal sealed class MigrationSafety(
    TranslationSession session,
    MigrationNames names,
    IRelationalModel source,
    IRelationalModel target,
    IReadOnlyList<MigrationOperation> operations)
{
    private TranslationModel Model => session.Model;

    /// <summary>Statements that stop the migration before it drops a column or table that still holds text.</summary>
    public IEnumerable<string> Guards()
    {
        // Going back to a snapshot undoes a migration, and is meant to drop what that added.
        if (!Model.DesignTimeModels.Values.Contains(target.Model))
        {
            return [];
        }

        var drops =
            from table in Model.Tables
            let before = names.TableBefore(table.Store.Name, table.Store.Schema)
            where before is not null
            from dropped in DroppedColumns(table, before).Concat(DroppedTables(table, before))
            where dropped.Query is not null
            select Model.Dialect.FailIfAny(dropped.Query!, Refusal(table, dropped.Storage));
        return drops.Concat(new MovedProperties(Model, names, source, target).Guards());
    }

    /// <summary>Statements that follow a renamed column or table where translations are stored under its name.</summary>
    public IEnumerable<string> Renames() =>
        from table in target.Tables
        let before = names.TableBefore(table.Name, table.Schema)
        where before is not null

        // The present model has the new names on the way up, and the old ones on the way down.
        from layout in (Find(table) ?? Find(before))?.Layouts ?? []
        where IsStoredIn(table, layout)
        from sql in Renames(layout, before, table)
        select sql;

    private static bool IsStoredIn(ITable table, Layout layout) => layout is JsonLayout json
        ? table.FindColumn(json.ColumnName) is not null
        : table.Model.FindTable(layout.StorageTable.Name, layout.StorageTable.Schema) is not null;

    private static TranslationStorage? StorageOf(IReadOnlyAnnotatable? holder) =>
        holder?[Annotations.HoldsTranslations] is string storage ? Enum.Parse<TranslationStorage>(storage) : null;

    private static string Refusal(TranslatedTable table, TranslationStorage dropped)
    {
        var remedy = dropped == table.Layout.Storage && dropped == TranslationStorage.Columns
            ? "Run the command: translations remove, or rename, for each language that is going away, and apply the migration again."
            : $"Remove it, add KeepTranslationsIn(TranslationStorage.{dropped}) to the model, migrate, " +
                $"and run the command: translations move {dropped}.";
        return $"Koine: this migration would drop translations of {table.Store.Name}. {remedy}";
    }

    private TranslatedTable? Find(ITable stored) =>
        Model.Tables.FirstOrDefault(table => table.Store.SchemaQualifiedName == stored.SchemaQualifiedName);

    private IEnumerable<string> Renames(Layout layout, ITable before, ITable after)
    {
        if (layout is SharedTableLayout shared && before.SchemaQualifiedName != after.SchemaQualifiedName)
        {
            yield return shared.RenameTable(before, after);
        }

        foreach (var rename in operations.OfType<RenameColumnOperation>().Where(rename => names.Arriving(rename)?.Table == after))
        {
            var field = layout.Table.FindField(rename.NewName) ?? layout.Table.FindField(rename.Name);
            var isNamedAfterColumn = field is not null && !field.Property.Has(Annotations.StorageName);
            if (isNamedAfterColumn && layout.RenameField(after, rename.Name, rename.NewName) is { } sql)
            {
                yield return sql;
            }
        }
    }

    // The queries run before the migration, so they spell every name the old way.
    private IEnumerable<(TranslationStorage Storage, string? Query)> DroppedColumns(TranslatedTable table, ITable before)
    {
        var dialect = Model.Dialect;
        var sql = dialect.Quote(before.Name, before.Schema);
        var columns = operations.OfType<DropColumnOperation>()
            .Select(names.Leaving)
            .OfType<IColumn>()
            .Where(column => column.Table == before)
            .ToLookup(column => StorageOf(column.PropertyMappings[0].Property));
        var filled = columns[TranslationStorage.Columns]
            .Where(column => table.Fields.Any(field => (field.Column?.Name ?? field.Name) == names.ContentOf(column)?.Column))
            .Select(column => $"SELECT 1 FROM {sql} WHERE {dialect.Quote(column.Name)} IS NOT NULL");
        yield return (TranslationStorage.Columns, SqlText.UnionAll([.. filled]));
        foreach (var column in columns[TranslationStorage.Json])
        {
            yield return (TranslationStorage.Json, $"SELECT 1 FROM {dialect.JsonItems(sql, dialect.Quote(column.Name))}");
        }
    }

    private IEnumerable<(TranslationStorage Storage, string? Query)> DroppedTables(TranslatedTable table, ITable before)
    {
        var dropped = operations.OfType<DropTableOperation>().Select(drop => names.TableBefore(drop.Name, drop.Schema));
        foreach (var side in dropped.OfType<ITable>())
        {
            var holder = side.EntityTypeMappings.First().TypeBase;
            var isOfThisTable = side.Columns.Any(column => names.ContentOf(column)?.Table == table.Store.Name);
            if (StorageOf(holder) == TranslationStorage.SharedTable)
            {
                yield return (TranslationStorage.SharedTable, new SharedTableLayout(table, side.Name).SelectRowsOf(before));
            }
            else if (isOfThisTable)
            {
                var columns = side.Columns.Where(column => names.ContentOf(column) is not null).Select(column => column.Name);
                var layout = new TableLayout(table, side.Name);
                yield return (TranslationStorage.Table, layout.SelectStored([.. columns], session.Languages.Schema));
            }
        }
    }
}
