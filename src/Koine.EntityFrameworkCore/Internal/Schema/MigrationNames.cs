using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>What a storage column holds, in the names that hold after a migration.</summary>
/// <param name="Holder">The table that the storage column is in.</param>
/// <param name="Table">The translated table.</param>
/// <param name="Column">The original column.</param>
/// <param name="Language">The language.</param>
internal sealed record StoredContent((string Name, string? Schema) Holder, string Table, string Column, string Language);

/// <summary>Follows tables and columns through the renames of one migration.</summary>
internal sealed class MigrationNames(IRelationalModel source, IRelationalModel target, IReadOnlyList<MigrationOperation> operations)
{
    /// <summary>A table as it was before the migration, given its old or its new name.</summary>
    public ITable? TableBefore(string name, string? schema) =>
        operations.OfType<RenameTableOperation>().FirstOrDefault(rename => NameAfter(rename) == (name, schema)) is { } renamed
            ? source.FindTable(renamed.Name, renamed.Schema)
            : source.FindTable(name, schema);

    /// <summary>The column that an operation drops or renames.</summary>
    public IColumn? Leaving(MigrationOperation operation) => operation switch
    {
        DropColumnOperation drop => TableBefore(drop.Table, drop.Schema)?.FindColumn(drop.Name),
        RenameColumnOperation rename => TableBefore(rename.Table, rename.Schema)?.FindColumn(rename.Name),
        _ => null,
    };

    /// <summary>The column that an operation adds, or renames another to.</summary>
    public IColumn? Arriving(MigrationOperation operation) => operation switch
    {
        AddColumnOperation add => target.FindTable(add.Table, add.Schema)?.FindColumn(add.Name),
        RenameColumnOperation rename => target.FindTable(rename.Table, rename.Schema)?.FindColumn(rename.NewName),
        _ => null,
    };

    /// <summary>What a column of either model holds; null unless it holds one field's translations.</summary>
    public StoredContent? ContentOf(IColumn? storage)
    {
        if (storage?.PropertyMappings[0].Property[Annotations.Translates] as string[] is not [var table, var column, var language])
        {
            return null;
        }

        var holder = (storage!.Table.Name, storage.Table.Schema);
        if (storage.Table.Model == target)
        {
            return new StoredContent(holder, table, column, language);
        }

        var newTable = NameAfter((table, holder.Schema));
        var renamed = operations.OfType<RenameColumnOperation>()
            .FirstOrDefault(rename => (rename.Table, rename.Schema) == newTable && rename.Name == column);
        return new StoredContent(NameAfter(holder), newTable.Name, renamed?.NewName ?? column, language);
    }

    /// <summary>The column that one from before the migration becomes; null if it is dropped.</summary>
    public IColumn? After(IColumn column)
    {
        var (table, schema) = NameAfter((column.Table.Name, column.Table.Schema));
        var renamed = operations.OfType<RenameColumnOperation>().FirstOrDefault(rename => Leaving(rename) == column);
        return target.FindTable(table, schema)?.FindColumn(renamed?.NewName ?? column.Name);
    }

    public static (string Name, string? Schema) NameAfter(RenameTableOperation rename) => (rename.NewName ?? rename.Name, rename.NewSchema);

    private (string Name, string? Schema) NameAfter((string Name, string? Schema) table) =>
        operations.OfType<RenameTableOperation>().FirstOrDefault(rename => (rename.Name, rename.Schema) == table) is { } renamed
            ? NameAfter(renamed)
            : table;
}
