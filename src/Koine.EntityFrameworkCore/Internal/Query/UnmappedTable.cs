namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Lets a query join a side table, which the run-time model does not have. SQL generation needs only its name.</summary>
internal sealed class UnmappedTable(SideTableLayout layout) : Annotatable, ITableBase
{
    public string Name => layout.Name;

    public string? Schema => layout.Schema;

    public IRelationalModel Model => layout.Table.Store.Model;

    public bool IsShared => false;

    public IEnumerable<ITableMappingBase> EntityTypeMappings => [];

    public IEnumerable<ITableMappingBase> ComplexTypeMappings => [];

    public IEnumerable<IColumnBase> Columns => [];

    public IColumnBase? FindColumn(string name) => null;

    public IColumnBase? FindColumn(IProperty property) => null;

    public IEnumerable<IForeignKey> GetRowInternalForeignKeys(IEntityType entityType) => [];

    public IEnumerable<IForeignKey> GetReferencingRowInternalForeignKeys(IEntityType entityType) => [];

    public bool IsOptional(ITypeBase typeBase) => false;
}
