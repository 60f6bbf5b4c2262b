using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace Koine.EntityFrameworkCore.Internal;

/// <summary>The statements that keep a migration from losing the translations of something that is still translated.</summary>
internal sealed class MigrationSafety(
    TranslationSession session,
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

        return
            from table in Model.Tables
            where source.FindTable(table.Store.Name, table.Store.Schema) is not null
            from dropped in DroppedStorage(table)
            let stored = dropped.Layout.SelectStored(dropped.Columns, session.Languages.Schema)
            where stored is not null
            select Model.Dialect.FailIfAny(stored, Refusal(table, dropped.Layout));
    }

    /// <summary>Statements that follow a renamed column or table where translations are stored under its name.</summary>
    public IEnumerable<string> Renames()
    {
        // The present model has the new name on the way up, and the old one on the way down.
        foreach (var rename in operations.OfType<RenameTableOperation>())
        {
            var (from, to) = ((rename.Name, rename.Schema), (rename.NewName ?? rename.Name, rename.NewSchema));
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

    private static string Refusal(TranslatedTable table, Layout dropped)
    {
        var remedy = dropped.Storage == table.Layout.Storage && dropped is ColumnsLayout
            ? "Run the command: translations remove, or rename, for each language that is going away, and apply the migration again."
            : $"Remove it, add KeepTranslationsIn(TranslationStorage.{dropped.Storage}) to the model, migrate, " +
                $"and run the command: translations move {dropped.Storage}.";
        return $"Koine: this migration would drop translations of {table.Store.Name}. {remedy}";
    }

    private TranslatedTable? Find((string Name, string? Schema) name) =>
        Model.Tables.FirstOrDefault(table => (table.Store.Name, table.Store.Schema) == name);

    private IEnumerable<(Layout Layout, List<string> Columns)> DroppedStorage(TranslatedTable table)
    {
        var before = source.FindTable(table.Store.Name, table.Store.Schema)!;
        var columns = operations.OfType<DropColumnOperation>()
            .Where(drop => (drop.Table, drop.Schema) == (before.Name, before.Schema))
            .ToLookup(drop => StorageOf(before.FindColumn(drop.Name)?.PropertyMappings[0].Property), drop => drop.Name);
        yield return (new ColumnsLayout(table), [.. columns[TranslationStorage.Columns]]);
        foreach (var column in columns[TranslationStorage.Json])
        {
            yield return (new JsonLayout(table, column), [column]);
        }

        var droppedTables = operations.OfType<DropTableOperation>().Select(drop => source.FindTable(drop.Name, drop.Schema));
        foreach (var side in droppedTables.OfType<ITable>())
        {
            var holder = side.EntityTypeMappings.First().TypeBase;
            var isOfThisTable = holder.Name == $"Koine.{table.EntityType.Name}" || side.Name == new TableLayout(table, name: null).Name;
            if (StorageOf(holder) is { } storage && (storage == TranslationStorage.SharedTable || isOfThisTable))
            {
                yield return (Layout.Create(table, storage, side.Name), [.. side.Columns.Select(column => column.Name)]);
            }
        }
    }
}
