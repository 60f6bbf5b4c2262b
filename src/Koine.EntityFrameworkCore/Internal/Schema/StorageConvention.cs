using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;

namespace Koine.EntityFrameworkCore.Internals;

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
        FormatMigration.Describe(model, translations, languages);
        ContentSchema.AddTo(model, translations, languages);

        // Base types go first, because under TPC their descendants inherit the columns.
        foreach (var table in translations.Tables.OrderBy(table => table.EntityType.GetAllBaseTypes().Count()))
        {
            foreach (var layout in table.Layouts)
            {
                AddStorage(model.FindEntityType(table.EntityType.Name)!, layout, languages);
            }

            var keptTrigger = (table.KeptLayout as SideTableLayout)?.DeleteTrigger;
            foreach (var schemaObject in table.Layout.SchemaObjects(languages).Append(keptTrigger).OfType<SchemaObject>())
            {
                schemaObject.AddTo(model, table.Store.Schema);
            }
        }
    }

    private static void AddStorage(IMutableEntityType owner, Layout layout, LanguageSnapshot languages)
    {
        var storage = layout.Describe(languages);
        var table = StoreObjectIdentifier.Table(layout.Table.Store.Name, layout.Table.Store.Schema);
        if (storage.SideTable is not { } side)
        {
            AddColumns(owner, table, storage.Columns, layout.Storage);
            return;
        }

        // Named after its entity rather than its table, a side table is renamed along with that table instead of being dropped.
        var entity = owner.FindMappingFragment(table) is null ? owner.Name : $"{owner.Name}.{table.Name}";
        var subject = layout is SharedTableLayout ? "Shared" : entity;
        var isTaken = owner.Model.FindEntityType($"Koine.{subject}") is not null;
        var sideTables = owner.Model.GetEntityTypes().Where(type => type.Has(Annotations.HoldsTranslations));
        if (!sideTables.Any(type => (type.GetTableName(), type.GetSchema()) == layout.StorageTable))
        {
            AddSideTable(owner, isTaken ? $"Koine.{subject}.{side.Name}" : $"Koine.{subject}", side, storage.Columns, layout.Storage);
        }
    }

    private static void AddColumns(
        IMutableEntityType owner,
        StoreObjectIdentifier table,
        IReadOnlyList<StorageColumn> columns,
        TranslationStorage storage)
    {
        var inherited = owner.GetProperties().Select(property => property.GetColumnName(table)).ToHashSet();
        foreach (var column in columns.Where(column => !inherited.Contains(column.Name)))
        {
            var property = AddProperty(owner, FieldPropertyName(column) ?? $"Koine_{table.Name}_{column.Name}", column, isKey: false);
            property.SetAnnotation(Annotations.HoldsTranslations, storage.ToString());

            // A compiled model is made from the design-time model, so these properties can turn up at run time after all.
            property.SetBeforeSaveBehavior(PropertySaveBehavior.Ignore);
            property.SetAfterSaveBehavior(PropertySaveBehavior.Ignore);

            // This keeps the column out of seed data. To give a HasData row a new column that cannot be updated, a migration would
            // delete and insert that row, and the delete would cascade.
            property.ValueGenerated = ValueGenerated.OnUpdate;
            if (owner.FindMappingFragment(table) is not null)
            {
                property.SetColumnName(column.Name, table);
            }
        }
    }

    private static void AddSideTable(
        IMutableEntityType owner,
        string name,
        SideTable table,
        IReadOnlyList<StorageColumn> columns,
        TranslationStorage storage)
    {
        var side = owner.Model.AddEntityType(name, typeof(Dictionary<string, object>));
        side.SetAnnotation(Annotations.HoldsTranslations, storage.ToString());
        side.SetTableName(table.Name);
        side.SetSchema(table.Schema);

        var ownerKey = table.OwnerKey?.Zip(owner.FindPrimaryKey()!.Properties).ToDictionary() ?? [];
        var properties = columns.ToDictionary(
            column => column.Name,
            column => AddProperty(
                side,
                FieldPropertyName(column) ?? column.Name,
                column,
                table.Key.Contains(column.Name),
                ownerKey.GetValueOrDefault(column.Name)));
        side.SetPrimaryKey([.. table.Key.Select(column => properties[column])]);
        if (table.RowIndex is not null)
        {
            side.AddIndex([.. table.RowIndex.Select(column => properties[column])]);
        }

        if (table.OwnerKey is not null)
        {
            var foreignKey = side.AddForeignKey([.. table.OwnerKey.Select(column => properties[column])], owner.FindPrimaryKey()!, owner);
            foreignKey.DeleteBehavior = DeleteBehavior.Cascade;
        }
    }

    // Named after the translated property rather than its column, it is renamed and altered along with that column, not dropped.
    private static string? FieldPropertyName(StorageColumn column) => column.Slot is ({ Column: not null } field, var language)
        ? $"Koine_{field.Property.DeclaringType.DisplayName()}_{field.Property.Name}_{language}"
        : null;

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
        property.IsNullable = !isKey;
        property.ValueGenerated = ValueGenerated.Never;
        property.SetColumnName(column.Name);
        property.SetColumnType(column.StoreType);
        property.SetOrRemoveAnnotation(RelationalAnnotationNames.Comment, column.Comment);
        property.SetOrRemoveAnnotation(RelationalAnnotationNames.Collation, column.Collation ?? referenced?.GetCollation());
        if (column.Slot is var (field, language))
        {
            property.SetAnnotation(Annotations.Translates, new[] { field.Table.Store.Name, field.Column?.Name ?? field.Name, language });
        }

        if (principal is not null)
        {
            // When its target goes, the language falls back.
            type.AddForeignKey(property, principal.FindKey(referenced!)!, principal).DeleteBehavior = DeleteBehavior.SetNull;
        }

        return property;
    }
}
