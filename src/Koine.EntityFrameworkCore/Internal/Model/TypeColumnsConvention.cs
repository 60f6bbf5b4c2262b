using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// In the hierarchies that ask for it, puts each derived type's name before its columns. EF Core does that only for the later of two
/// siblings with a property of one name, so adding or removing a type can hand its column, and the text in it, to another.
/// </summary>
internal sealed class TypeColumnsConvention : IModelFinalizingConvention
{
    public void ProcessModelFinalizing(IConventionModelBuilder modelBuilder, IConventionContext<IConventionModelBuilder> context)
    {
        var model = modelBuilder.Metadata;
        foreach (var root in model.GetEntityTypes().Where(type => type.Has(Annotations.ColumnsByType)))
        {
            root.RemoveAnnotation(Annotations.ColumnsByType);
            var table = StoreObjectIdentifier.Create(root, StoreObjectType.Table)!.Value;
            foreach (var type in root.GetDerivedTypes())
            {
                // The discriminator is the name that a type keeps when its class is renamed.
                var prefix = type.GetDiscriminatorValue() as string ?? type.ShortName();
                foreach (var property in PropertiesOf(type).Where(property => !property.IsPrimaryKey()))
                {
                    if (property.GetColumnName(table) is { } name)
                    {
                        // This gives way to a name that the application has chosen.
                        property.Builder.HasColumnName(Uniquifier.Truncate($"{prefix}_{name}", model.GetMaxIdentifierLength()));
                    }
                }
            }
        }
    }

    private static IEnumerable<IConventionProperty> PropertiesOf(IConventionTypeBase type)
    {
        var owned = (type as IConventionEntityType)?.GetDeclaredNavigations()
            .Where(navigation => navigation is { ForeignKey.IsOwnership: true, IsOnDependent: false })
            .Select(IConventionTypeBase (navigation) => navigation.TargetEntityType);
        var complex = type.GetDeclaredComplexProperties().Select(property => property.ComplexType);
        return type.GetDeclaredProperties().Concat((owned ?? []).Concat(complex).SelectMany(PropertiesOf));
    }
}
