using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>LINQ queries for the rows of any entity type, owned or not. They start at a set, so the host's query filters apply.</summary>
internal static class EntityRows
{
    public static IQueryable<object> Of(DbContext context, IEntityType type) =>
        type.FindOwnership() is { } ownership
            ? Of(context, ownership.PrincipalEntityType).Through(ownership.PrincipalToDependent!)
            : EntityQueries.All(context, type);

    /// <summary>The rows that a navigation leads to.</summary>
    public static IQueryable<object> Through(this IQueryable<object> rows, INavigation navigation)
    {
        var (owner, target) = (navigation.DeclaringEntityType.ClrType, navigation.TargetEntityType.ClrType);
        var row = Expression.Parameter(owner, "owner");
        var selector = Expression.Lambda(Access(row, navigation), row);
        var method = navigation.IsCollection ? QueryableMethods.SelectManyWithoutCollectionSelector : QueryableMethods.Select;
        return (IQueryable<object>)rows.Provider.CreateQuery(
            Expression.Call(method.MakeGenericMethod(owner, target), rows.Expression, selector));
    }

    /// <summary>The entities that are, or own, the rows with these keys. For composite keys, there may be others among them.</summary>
    public static IQueryable<object> Holding(DbContext context, IEntityType type, IReadOnlyCollection<object[]> keys)
    {
        var condition = HasKeys(type.ClrType, type.FindPrimaryKey()!, keys);
        for (; type.FindOwnership() is { } ownership; type = ownership.PrincipalEntityType)
        {
            var owner = Expression.Parameter(ownership.PrincipalEntityType.ClrType, "owner");
            var owned = Access(owner, ownership.PrincipalToDependent!);
            var body = ownership.IsUnique
                ? ReplacingExpressionVisitor.Replace(condition.Parameters[0], owned, condition.Body)
                : Expression.Call(typeof(Enumerable), nameof(Enumerable.Any), [type.ClrType], owned, condition);
            condition = Expression.Lambda(body, owner);
        }

        return EntityQueries.All(context, type).Where(condition);
    }

    public static IQueryable<object> WithKeys(this IQueryable<object> rows, IKey key, IReadOnlyCollection<object[]> keys) =>
        rows.Where(HasKeys(rows.ElementType, key, keys));

    private static LambdaExpression HasKeys(Type rowType, IKey key, IReadOnlyCollection<object[]> keys)
    {
        var row = Expression.Parameter(rowType, "row");
        var parts = key.Properties.Select((property, position) => IsAmong(row, property, [.. keys.Select(values => values[position])]));
        return Expression.Lambda(parts.Aggregate<Expression>(Expression.AndAlso), row);
    }

    private static Expression Access(Expression row, INavigation navigation)
    {
        var target = navigation.TargetEntityType.ClrType;
        return QueryFunctions.Property(
            row,
            navigation.Name,
            navigation.IsCollection ? typeof(IEnumerable<>).MakeGenericType(target) : target);
    }

    private static MethodCallExpression IsAmong(Expression row, IProperty property, object[] values)
    {
        var array = Array.CreateInstance(property.ClrType, values.Length);
        values.CopyTo(array, 0);

        // A member is a parameter to EF Core, where a constant would have it compile a query for each list.
        var holder = Expression.Constant(Activator.CreateInstance(typeof(Tuple<>).MakeGenericType(array.GetType()), [array]));
        var list = Expression.Call(typeof(EF), nameof(EF.Parameter), [array.GetType()], Expression.Property(holder, nameof(Tuple<>.Item1)));
        var column = QueryFunctions.Property(row, property.Name, property.ClrType);
        return Expression.Call(typeof(Enumerable), nameof(Enumerable.Contains), [property.ClrType], list, column);
    }
}
