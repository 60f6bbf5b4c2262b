namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// A table with something translated in it. Storage belongs to tables, not to entity types, which is why inheritance, owned
/// types and complex types need no code of their own.
/// </summary>
internal sealed class TranslatedTable
{
    private readonly List<TranslatedField> _fields = [];
    private readonly Dictionary<string, TranslatedField> _byColumn = [];

    public TranslatedTable(ITable table, SqlDialect dialect)
    {
        Store = table;
        Dialect = dialect;
        EntityType = table.EntityTypeMappings
            .Select(mapping => (IEntityType)mapping.TypeBase)
            .Where(type => !table.GetRowInternalForeignKeys(type).Any())
            .MinBy(type => type.GetAllBaseTypes().Count())!;

        Layout = ChosenLayout(Annotations.Storage, Annotations.StorageName) ?? new JsonLayout(this, name: null);
        KeptLayout = ChosenLayout(Annotations.KeptStorage, Annotations.KeptStorageName) is { } kept && !kept.IsSameAs(Layout) ? kept : null;
    }

    public ITable Store { get; }

    public SqlDialect Dialect { get; }

    /// <summary>The entity type whose rows these are: the owner rather than the owned, the base rather than the derived.</summary>
    public IEntityType EntityType { get; }

    public Layout Layout { get; }

    /// <summary>An earlier layout that stays in the schema until its translations have been moved.</summary>
    public Layout? KeptLayout { get; }

    public IEnumerable<Layout> Layouts => KeptLayout is null ? [Layout] : [Layout, KeptLayout];

    /// <summary>The languages that keep their columns although they need none.</summary>
    public string[] KeptLanguages => EntityType.Model[Annotations.KeptLanguages] as string[] ?? [];

    public IReadOnlyList<TranslatedField> Fields => _fields;

    public TranslatedField? Visibility => _fields.Find(candidate => candidate.Kind == TranslatedKind.Visibility);

    public IReadOnlyList<IColumn> Key => Store.PrimaryKey!.Columns;

    /// <summary>The table in a FROM clause.</summary>
    public string Sql => Dialect.Quote(Store.Name, Store.Schema);

    /// <summary>What qualifies the table's columns in a statement that gives it no alias.</summary>
    public string Row => Dialect.Quote(Store.Name);

    public TranslatedField? FindField(string columnName) => _byColumn.GetValueOrDefault(columnName);

    public TranslatedField Add(TranslatedField translated)
    {
        _fields.Add(translated);
        if (translated.Column is { } column)
        {
            _byColumn.Add(column.Name, translated);
        }

        return translated;
    }

    public IEnumerable<string> KeyOf(string? row) => Key.Select(column => Dialect.Column(row, column.Name));

    private Layout? ChosenLayout(string storageAnnotation, string nameAnnotation) =>
        StorageChoosers(EntityType).FirstOrDefault(chooser => chooser.Has(storageAnnotation)) is { } choice
            ? Layout.Create(this, Enum.Parse<TranslationStorage>((string)choice[storageAnnotation]!), choice[nameAnnotation] as string)
            : null;

    private static IEnumerable<IReadOnlyAnnotatable> StorageChoosers(IEntityType start)
    {
        for (var type = start; type is not null; type = type.BaseType ?? EntityOwnership.Find(type)?.PrincipalEntityType)
        {
            yield return type;
        }

        yield return start.Model;
    }
}
