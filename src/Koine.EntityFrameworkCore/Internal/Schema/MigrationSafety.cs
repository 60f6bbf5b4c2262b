using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace Koine.EntityFrameworkCore.Internal;

/// <summary>The statements that keep a migration from losing the translations of something that is still translated.</summary>
internal sealed class MigrationSafety(
    TranslationSession session,
    MigrationNames names,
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

        return
            from table in Model.Tables
            let before = names.TableBefore(table.Store.Name, table.Store.Schema)
            where before is not null
            from dropped in DroppedColumns(table, before).Concat(DroppedTables(table, before))
            where dropped.Query is not null
            select Model.Dialect.FailIfAny(dropped.Query!, Refusal(table, dropped.Storage));
    }

    /// <summary>Statements that follow a renamed column or table where translations are stored under its name.</summary>
    public IEnumerable<string> Renames()
    {
        // The present model has the new name on the way up, and the old one on the way down.
        foreach (var rename in operations.OfType<RenameTableOperation>())
        {
            var (from, to) = ((rename.Name, rename.Schema), MigrationNames.NameAfter(rename));
            if ((Find(to) ?? Find(from))?.Layout is SharedTableLayout shared && IsStoredIn(target, shared))
            {
                yield return shared.RenameTable(from, to);
            }
        }

        foreach (var rename in operations.OfType<RenameColumnOperation>())
        {
            var table = Find((rename.Table, rename.Schema));
            var renamed = table?.FindField(rename.NewName) ?? table?.FindField(rename.Name);
            if (renamed is not null
                && !renamed.Property.Has(Annotations.StorageName)
                && IsStoredIn(target, table!.Layout)
                && table.Layout.RenameField(rename.Name, rename.NewName) is { } sql)
            {
                yield return sql;
            }
        }
    }

    private static bool IsStoredIn(IRelationalModel model, Layout layout) =>
        model.FindTable(layout.StorageTable.Name, layout.StorageTable.Schema) is { } table
        && (layout is not JsonLayout json || table.FindColumn(json.ColumnName) is not null);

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

    private TranslatedTable? Find((string Name, string? Schema) name) =>
        Model.Tables.FirstOrDefault(table => (table.Store.Name, table.Store.Schema) == name);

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
