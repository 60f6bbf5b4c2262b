namespace Koine.EntityFrameworkCore.Internals;

/// <summary>A column that holds translations. It is nullable unless it is part of a side table's key.</summary>
/// <param name="Name">The column's name.</param>
/// <param name="StoreType">Its type in the database.</param>
/// <param name="ProviderType">Its type in the database driver.</param>
internal sealed record StorageColumn(string Name, string StoreType, Type ProviderType)
{
    /// <summary>Also keeps EF Core from taking a dropped and an added language for one renamed column.</summary>
    public string? Comment { get; init; }

    public string? Collation { get; init; }

    /// <summary>What the column holds, if it belongs to one field.</summary>
    public Slot? Slot { get; init; }

    /// <summary>The relationship of which this column holds one language's foreign key.</summary>
    public IForeignKey? References => Slot is { IsOrigin: false } slot ? slot.Field.ForeignKey : null;

    public static StorageColumn For(string name, RelationalTypeMapping mapping) => new(name, mapping.StoreType, mapping.ProviderType());

    public static StorageColumn For(string name, Slot slot) =>
        For(name, slot.Mapping) with { Slot = slot, Collation = slot.IsOrigin ? null : slot.Field.Options.Collation };
}

/// <summary>A table that holds translations.</summary>
/// <param name="Name">The table's name.</param>
/// <param name="Schema">Its schema.</param>
/// <param name="Key">The names of its primary key's columns.</param>
/// <param name="OwnerKey">The names of the columns that reference the translated table, or null where no constraint can.</param>
/// <param name="RowIndex">The columns of the index that finds all of a row's translations, or null if the primary key does.</param>
internal sealed record SideTable(
    string Name,
    string? Schema,
    IReadOnlyList<string> Key,
    IReadOnlyList<string>? OwnerKey,
    IReadOnlyList<string>? RowIndex);

/// <summary>Columns in the translated table itself or, if there is one, in <paramref name="SideTable"/>.</summary>
internal sealed record StorageDescription(IReadOnlyList<StorageColumn> Columns, SideTable? SideTable = null);
