using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;

namespace Koine.EntityFrameworkCore.Internal;

/// <summary>Adds what the layouts describe to the design-time model. <see cref="TranslatingModelSource"/> says when.</summary>
internal sealed class StorageConvention : IModelFinalizingConvention
{
    public (TranslationModel Translations, LanguageSnapshot Languages)? Request { get; set; }

    public void ProcessModelFinalizing(IConventionModelBuilder modelBuilder, IConventionContext<IConventionModelBuilder> context)
    {
        if (Request is not var (translations, languages))
        {
            return;
        }

        var model = (IMutableModel)modelBuilder.Metadata;

        // Base types go first, because under TPC their descendants inherit the columns.
        foreach (var table in translations.Tables.OrderBy(table => table.EntityType.GetAllBaseTypes().Count()))
        {
            var owner = model.FindEntityType(table.EntityType.Name)!;
            var storage = table.Layout.Describe(languages);
            if (storage.SideTable is { } side)
            {
                AddSideTable(owner, side, storage.Columns);
            }
            else
            {
                AddColumns(owner, StoreObjectIdentifier.Table(table.Store.Name, table.Store.Schema), storage.Columns);
            }

            foreach (var schemaObject in table.Layout.SchemaObjects(languages))
            {
                schemaObject.AddTo(model, table.Store.Schema);
            }
        }
    }

    private static void AddColumns(IMutableEntityType owner, StoreObjectIdentifier table, IReadOnlyList<StorageColumn> columns)
    {
        foreach (var column in columns.Where(column => !owner.GetProperties().Any(property => property.GetColumnName(table) == column.Name)))
        {
            var property = AddProperty(owner, $"Koine_{table.Name}_{column.Name}", column, isKey: false);

            // A compiled model is made from the design-time model, so these properties can turn up at run time after all.
            property.SetBeforeSaveBehavior(PropertySaveBehavior.Ignore);
            property.SetAfterSaveBehavior(PropertySaveBehavior.Ignore);
            if (owner.FindMappingFragment(table) is not null)
            {
                property.SetColumnName(column.Name, table);
            }
        }
    }

    private static void AddSideTable(IMutableEntityType owner, SideTable table, IReadOnlyList<StorageColumn> columns)
    {
        var name = table.Schema is null ? $"Koine.{table.Name}" : $"Koine.{table.Schema}.{table.Name}";
        if (owner.Model.FindEntityType(name) is not null)
        {
            return;
        }

        var side = owner.Model.AddEntityType(name, typeof(Dictionary<string, object>));
        side.SetAnnotation(Annotations.HoldsTranslations, true);
        side.SetTableName(table.Name);
        side.SetSchema(table.Schema);

        var ownerKey = table.OwnerKey?.Zip(owner.FindPrimaryKey()!.Properties).ToDictionary() ?? [];
        var properties = columns.ToDictionary(
            column => column.Name,
            column => AddProperty(side, column.Name, column, table.Key.Contains(column.Name), ownerKey.GetValueOrDefault(column.Name)));
        side.SetPrimaryKey([.. table.Key.Select(column => properties[column])]);
        if (table.OwnerKey is not null)
        {
            var foreignKey = side.AddForeignKey([.. table.OwnerKey.Select(column => properties[column])], owner.FindPrimaryKey()!, owner);
            foreignKey.DeleteBehavior = DeleteBehavior.Cascade;
        }
    }

    private static IMutableProperty AddProperty(
        IMutableEntityType type,
        string name,
        StorageColumn column,
        bool isKey,
        IMutableProperty? referenced = null)
    {
        var principal = column.References is null ? null : type.Model.FindEntityType(column.References.PrincipalEntityType.Name)!;
        referenced ??= principal?.FindProperty(column.References!.PrincipalKey.Properties[0].Name);

        // A foreign key must have its principal's type, and then takes over its converter.
        var clrType = referenced?.ClrType ?? column.ProviderType;
        clrType = isKey ? clrType : clrType.MakeNullable();
        var property = type.IsPropertyBag ? type.AddIndexerProperty(name, clrType) : type.AddProperty(name, clrType);
        property.SetAnnotation(Annotations.HoldsTranslations, true);
        property.IsNullable = !isKey;
        property.ValueGenerated = ValueGenerated.Never;
        property.SetColumnName(column.Name);
        property.SetColumnType(column.StoreType);
        property.SetOrRemoveAnnotation(RelationalAnnotationNames.Comment, column.Comment);
        property.SetOrRemoveAnnotation(RelationalAnnotationNames.Collation, column.Collation ?? referenced?.GetCollation());
        if (principal is not null)
        {
            // When its target goes, the language falls back.
            type.AddForeignKey(property, principal.FindKey(referenced!)!, principal).DeleteBehavior = DeleteBehavior.SetNull;
        }

        return property;
    }
}
