using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Query;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Builds and runs LINQ queries for entity types that are known only at run time.</summary>
internal static class EntityQueries
{
    public static IQueryable<object> All(DbContext context, IEntityType type) => (IQueryable<object>)SetOf(context, type);

    /// <summary>The entry of a new, detached entity. Going through the set also serves types that share a class.</summary>
    public static EntityEntry NewEntry(DbContext context, IEntityType type)
    {
        var set = SetOf(context, type);
        return (EntityEntry)set.GetType().GetMethod(nameof(DbSet<>.Entry))!.Invoke(set, [Instances.Create(type.ClrType)])!;
    }

    public static IQueryable<object> OrderByKey(this IQueryable<object> source, IEntityType type)
    {
        var names = type.FindPrimaryKey()!.Properties.Select(key => key.Name).ToList();
        return names.Skip(1).Aggregate(source.OrderBy(Read(names[0])), (ordered, name) => ordered.ThenBy(Read(name)));

        static Expression<Func<object, object>> Read(string name) => row => EF.Property<object>(row, name);
    }

    /// <summary>The entities in which a property has one of these values.</summary>
    public static IQueryable<object> WhereIn(DbContext context, IEntityType type, IProperty property, IReadOnlyCollection<object> values)
    {
        var array = Array.CreateInstance(property.ClrType, values.Count);
        foreach (var (position, value) in values.Index())
        {
            array.SetValue(value, position);
        }

        // One parameter for the whole list keeps the statement the same for any number of values.
        var list = Expression.Call(typeof(EF), nameof(EF.Parameter), [array.GetType()], Expression.Constant(array));
        var row = Expression.Parameter(type.ClrType, "row");
        var column = QueryFunctions.Property(row, property.Name, property.ClrType);
        var contains = Expression.Call(typeof(Enumerable), nameof(Enumerable.Contains), [property.ClrType], list, column);
        return All(context, type).Where(Expression.Lambda(contains, row));
    }

    public static IQueryable<object> Where(this IQueryable<object> source, LambdaExpression condition)
    {
        var where = QueryableMethods.Where.MakeGenericMethod(condition.Parameters[0].Type);
        return (IQueryable<object>)source.Provider.CreateQuery(Expression.Call(where, source.Expression, condition));
    }

    public static Task<List<T>> ToListAsync<T>(this IQueryable<T> query, Execution execution) =>
        execution.IsAsync ? query.ToListAsync(execution.CancellationToken) : Task.FromResult(query.ToList());

    private static object SetOf(DbContext context, IEntityType type)
    {
        var parameterTypes = type.HasSharedClrType ? [typeof(string)] : Type.EmptyTypes;
        var set = typeof(DbContext).GetMethod(nameof(DbContext.Set), parameterTypes)!.MakeGenericMethod(type.ClrType);
        return set.Invoke(context, type.HasSharedClrType ? [type.Name] : null)!;
    }
}
