using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Microsoft.EntityFrameworkCore.Metadata.Conventions.Infrastructure;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Koine's part in building a model.</summary>
internal sealed class TranslationConventions(StorageConvention storage)
    : IConventionSetPlugin, IModelInitializedConvention, IModelFinalizingConvention
{
    public ConventionSet ModifyConventions(ConventionSet conventionSet)
    {
        conventionSet.ModelInitializedConventions.Add(this);

        // Before EF Core's own convention tells apart the columns that share a name.
        conventionSet.ModelFinalizingConventions.Insert(0, new TypeColumnsConvention());
        conventionSet.ModelFinalizingConventions.Add(this);
        conventionSet.ModelFinalizingConventions.Add(new VisibilityConvention());
        conventionSet.ModelFinalizingConventions.Add(storage);
        return conventionSet;
    }

    public void ProcessModelInitialized(IConventionModelBuilder modelBuilder, IConventionContext<IConventionModelBuilder> context) =>
        modelBuilder.HasAnnotation(Annotations.Format, FormatTable.Version);

    public void ProcessModelFinalizing(IConventionModelBuilder modelBuilder, IConventionContext<IConventionModelBuilder> context)
    {
        var properties = modelBuilder.Metadata.GetEntityTypes().SelectMany(type => ((IReadOnlyEntityType)type).FlattenedProperties());
        foreach (var property in properties.Where(property => property.Has(Annotations.Translated)))
        {
            ((IMutableProperty)property).SetOrRemoveAnnotation(Annotations.Collation, property.GetCollation());
        }
    }
}
