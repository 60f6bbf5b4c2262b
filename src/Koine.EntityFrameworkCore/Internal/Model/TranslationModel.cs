using System.Collections.Concurrent;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>What is translated in an EF Core model, resolved to tables and columns. It does not depend on the languages.</summary>
internal sealed class TranslationModel
{
    private readonly Dictionary<ITable, TranslatedTable> _tables = [];
    private readonly Dictionary<IEntityType, TranslatedEntity> _entities = [];
    private readonly ConcurrentDictionary<LanguageSnapshot, bool> _checkedLanguages = new();

    private TranslationModel(IModel model, SqlDialect dialect)
    {
        Dialect = dialect;
        foreach (var type in model.GetEntityTypes())
        {
            BindProperties(type);
            BindVisibility(type);
        }

        foreach (var owned in _entities.Values.ToList())
        {
            AddOwners(owned);
        }

        ModelChecks.Check(this);
    }

    public SqlDialect Dialect { get; }

    public IReadOnlyCollection<TranslatedTable> Tables => _tables.Values;

    public IReadOnlyCollection<TranslatedEntity> Entities => _entities.Values;

    /// <summary>The design-time models, which hold the storage columns, by the languages they were built for.</summary>
    public ConcurrentDictionary<LanguageSnapshot, IModel> DesignTimeModels { get; } = new();

    /// <summary>The databases that <see cref="FormatGuard"/> has passed, each with the default language it was checked for.</summary>
    public ConcurrentDictionary<(string ConnectionString, string? DefaultLanguage), bool> VerifiedDatabases { get; } = new();

    public static TranslationModel Of(DbContext context) => Of(context.Model, context);

    public static TranslationModel Of(IModel model, DbContext context)
    {
        var result = model.GetOrAddRuntimeAnnotationValue(
            "Koine:TranslationModel",
            static source => new TranslationModel(source.Model, source.Context.GetService<SqlDialect>()),
            (Model: model, Context: context));

        var languages = TranslationSession.Of(context).Languages.Schema;
        if (!result._checkedLanguages.ContainsKey(languages))
        {
            ModelChecks.CheckLanguages(result, languages);
            result._checkedLanguages[languages] = true;
        }

        return result;
    }

    public TranslatedEntity? Find(IEntityType type) => _entities.GetValueOrDefault(type);

    public TranslatedTable? Find(ITableBase? table) => table is ITable real ? _tables.GetValueOrDefault(real) : null;

    /// <summary>The field behind a column of a table, a view, a function or raw SQL.</summary>
    public TranslatedField? FindField(IColumnBase? column) =>
        column?.PropertyMappings
            .SelectMany(mapping => BindingsOf(mapping).Where(binding => binding.Field.Column is not null))
            .FirstOrDefault()?.Field;

    /// <summary>The visibility field that this column anchors.</summary>
    public TranslatedField? FindVisibility(IColumnBase? column) =>
        column?.PropertyMappings.SelectMany(BindingsOf).FirstOrDefault(binding => binding.Field.Column is null)?.Field;

    private IEnumerable<FieldBinding> BindingsOf(IColumnMappingBase mapping) =>
        Find(mapping.TableMapping.TypeBase.ContainingEntityType)?.Bindings.Where(binding => binding.Property == mapping.Property) ?? [];

    private void BindProperties(IEntityType type)
    {
        foreach (var property in type.GetFlattenedProperties().Where(property => property.Has(Annotations.Translated)))
        {
            if (FindColumn(type, property) is { } column)
            {
                var table = GetOrAdd(column.Table);
                var translated = table.FindField(column.Name) ?? table.Add(new TranslatedField(table, property, column));
                GetOrAdd(type).Bindings.Add(new FieldBinding(property, translated));
            }
        }
    }

    private void BindVisibility(IEntityType type)
    {
        if (VisibilityConvention.FindAnchor(type.GetRootType()) is IProperty anchor && FindColumn(type, anchor) is { } column)
        {
            var table = GetOrAdd(column.Table);
            GetOrAdd(type).Bindings.Add(new FieldBinding(anchor, table.Visibility ?? table.Add(new TranslatedField(table, anchor))));
        }
    }

    private IColumn? FindColumn(IEntityType type, IProperty property)
    {
        var tables = type.GetTableMappings().Select(mapping => mapping.Table).ToList();
        var column = property.GetTableColumnMappings().Select(mapping => mapping.Column).FirstOrDefault(c => tables.Contains(c.Table));
        if (column?.Table.PrimaryKey is not null)
        {
            return column;
        }

        // An abstract type under TPC has no table, but its descendants do, and a query for it yields entities in a language.
        if (tables.Count == 0 && type.IsAbstract())
        {
            GetOrAdd(type);
            return null;
        }

        throw new InvalidOperationException(
            $"'{Errors.NameOf(property)}' cannot be translated, because it has no column of its own in a table with a primary key. " +
            "Map it to such a table, rather than to JSON, a view alone or a keyless type.");
    }

    private void AddOwners(TranslatedEntity owned)
    {
        foreach (var owner in owned.Ownership?.PrincipalEntityType.GetDerivedTypesInclusive() ?? [])
        {
            AddOwners(GetOrAdd(owner));
        }
    }

    private TranslatedTable GetOrAdd(ITable table) =>
        _tables.TryGetValue(table, out var known) ? known : _tables[table] = new TranslatedTable(table, Dialect);

    private TranslatedEntity GetOrAdd(IEntityType type) =>
        _entities.TryGetValue(type, out var known) ? known : _entities[type] = new TranslatedEntity(type);
}
