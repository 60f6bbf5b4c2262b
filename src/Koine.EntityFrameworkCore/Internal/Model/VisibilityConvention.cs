using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Microsoft.EntityFrameworkCore.Query;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Hides rows per language with a query filter. A per-language link is a row of the join table, hidden the same way.</summary>
internal sealed class VisibilityConvention : IModelFinalizingConvention
{
    private const string FilterName = "Koine.Visibility";

    /// <summary>The property through which the filter finds its table; null if the type's rows always show.</summary>
    public static IReadOnlyProperty? FindAnchor(IReadOnlyEntityType type)
    {
        var links = type.GetForeignKeys()
            .FirstOrDefault(key => key.GetReferencingSkipNavigations().Any(n => n.Has(Annotations.Translated)));
        if (links is not null)
        {
            return links.Properties[0];
        }

        if (!type.Has(Annotations.Visibility))
        {
            return null;
        }

        var anchor = type.GetProperties().FirstOrDefault(property => property.Has(Annotations.Translated));
        return anchor is not null && type.BaseType is null && !type.IsOwned()
            ? anchor
            : throw new InvalidOperationException(
                $"'{type.ShortName()}' cannot have visibility per language. Call HasVisibilityPerLanguage on the root of its " +
                "hierarchy, and translate at least one property there.");
    }

    public void ProcessModelFinalizing(IConventionModelBuilder modelBuilder, IConventionContext<IConventionModelBuilder> context)
    {
        foreach (var type in modelBuilder.Metadata.GetEntityTypes().Cast<IMutableEntityType>())
        {
            if (FindAnchor(type) is { } anchor)
            {
                AddFilter(type, anchor);
            }
        }
    }

    private static void AddFilter(IMutableEntityType type, IReadOnlyProperty anchor)
    {
        var row = Expression.Parameter(type.ClrType, "row");
        var isVisible = QueryFunctions.CallIsVisible(QueryFunctions.Property(row, anchor.Name, anchor.ClrType));

        // EF Core does not allow a named filter beside an anonymous one.
        if (type.GetDeclaredQueryFilters().FirstOrDefault(filter => filter.IsAnonymous)?.Expression is { } existing)
        {
            var condition = ReplacingExpressionVisitor.Replace(existing.Parameters[0], row, existing.Body);
            type.SetQueryFilter(Expression.Lambda(Expression.AndAlso(condition, isVisible), row));
        }
        else
        {
            type.SetQueryFilter(FilterName, Expression.Lambda(isVisible, row));
        }
    }
}
