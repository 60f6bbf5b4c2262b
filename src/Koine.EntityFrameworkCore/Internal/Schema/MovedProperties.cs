namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Finds the translated properties that a migration gives another column or table without renaming the old one. Their translations
/// would stay behind, or be dropped.
/// </summary>
internal sealed class MovedProperties(TranslationModel model, MigrationNames names, IRelationalModel source, IRelationalModel target)
{
    /// <summary>Statements that stop the migration if such a property has translations.</summary>
    public IEnumerable<string> Guards()
    {
        var later = TranslatedColumns(target);
        foreach (var earlier in TranslatedColumns(source))
        {
            var places = later[earlier.Key].Select(place => place.Column).ToList();
            if (places.Except(earlier.Select(place => names.After(place.Column))).FirstOrDefault() is not { } gained)
            {
                continue;
            }

            var left = earlier.Where(place => !places.Contains(names.After(place.Column)!));
            if (SqlText.UnionAll([.. left.SelectMany(place => SelectTranslations(place.Column, place.Property, gained))]) is { } query)
            {
                yield return model.Dialect.FailIfAny(
                    query,
                    $"Koine: this migration moves {earlier.Key} to {gained.Table.Name}.{gained.Name} without its translations. " +
                    "Keep the old name with HasColumnName or ToTable. Or run the command: translations dump with the old model, " +
                    "remove this statement from the migration, apply it, and run: translations load.");
            }
        }
    }

    private static ILookup<string, (IColumn Column, IProperty Property)> TranslatedColumns(IRelationalModel relational) =>
        (from table in relational.Tables
         from column in table.Columns
         from mapping in column.PropertyMappings
         where mapping.Property.Has(Annotations.Translated)
         select (Column: column, mapping.Property))
        .Distinct()
        .ToLookup(place => $"{NameOf(place.Property.DeclaringType)}.{place.Property.Name}");

    // A snapshot may call an owned type otherwise than the model does, but not the way to it.
    private static string NameOf(ITypeBase type) => type switch
    {
        IComplexType { ComplexProperty: var member } => $"{NameOf(member.DeclaringType)}.{member.Name}",
        IEntityType entity when entity.FindOwnership() is { } ownership =>
            $"{NameOf(ownership.PrincipalEntityType)}.{ownership.PrincipalToDependent?.Name}",
        _ => type.Name,
    };

    private static bool Holds(IReadOnlyAnnotatable holder, TranslationStorage storage) =>
        holder[Annotations.HoldsTranslations] as string == storage.ToString();

    // One query for each place that the earlier model has, in the names that hold before the migration.
    private IEnumerable<string> SelectTranslations(IColumn original, IProperty property, IColumn gained)
    {
        var dialect = model.Dialect;
        var field = dialect.Literal(property[Annotations.StorageName] as string ?? original.Name);
        foreach (var table in source.Tables.Where(table => table.Schema == original.Table.Schema))
        {
            var sql = dialect.Quote(table.Name, table.Schema);
            foreach (var column in table.Columns.Where(column => column.PropertyMappings.Count > 0))
            {
                var stored = column.PropertyMappings[0].Property;
                if (stored[Annotations.Translates] is string[] and [var tableName, var columnName, _]
                    && (tableName, columnName) == (original.Table.Name, original.Name))
                {
                    yield return $"SELECT 1 FROM {sql} WHERE {dialect.Quote(column.Name)} IS NOT NULL";
                }
                else if (table == original.Table && Holds(stored, TranslationStorage.Json))
                {
                    yield return $"SELECT 1 FROM (SELECT name FROM {dialect.JsonItems(sql, dialect.Quote(column.Name))}) AS stored " +
                        $"WHERE stored.name = {field}";
                }
            }
        }

        var translated = model.Tables.First(table => table.Store.SchemaQualifiedName == gained.Table.SchemaQualifiedName);
        var sharedTables = source.Tables.Where(table => Holds(table.EntityTypeMappings.First().TypeBase, TranslationStorage.SharedTable));
        foreach (var shared in sharedTables)
        {
            yield return new SharedTableLayout(translated, shared.Name).SelectRowsOf(original.Table, field);
        }
    }
}
