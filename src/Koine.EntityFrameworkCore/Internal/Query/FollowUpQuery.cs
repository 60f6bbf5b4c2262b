using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Update;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// A query that EF Core runs on behalf of a tracked entity: <c>Reload</c>, <c>GetDatabaseValues</c>, explicit or lazy loading.
/// It has to run in that entity's language, and EF Core offers no hook for it, so it is recognized by its shape:
/// <c>set.Where(e => EF.Property(e, "Id") == @p)</c>, with <c>AsTracking</c> unless it is a reload.
/// </summary>
internal sealed class FollowUpQuery
{
    private readonly IEntityType _type;
    private readonly List<(string Property, string Parameter)> _comparisons;

    private FollowUpQuery(IEntityType type, List<(string, string)> comparisons, bool isReload, bool startsAtOwner)
    {
        _type = type;
        _comparisons = comparisons;
        IsReload = isReload;
        StartsAtOwner = startsAtOwner;
    }

    public bool IsReload { get; }

    private bool StartsAtOwner { get; }

    public static FollowUpQuery? Recognize(Expression query)
    {
        var calls = new List<MethodCallExpression>();
        for (; query is MethodCallExpression { Object: null, Arguments.Count: > 0 } call; query = call.Arguments[0])
        {
            calls.Insert(0, call);
        }

        var position = calls.FindIndex(call => call.Method.Name == nameof(Queryable.Where));
        if (query is not EntityQueryRootExpression root || position < 0 || LambdaOf(calls[position]) is not { } condition)
        {
            return null;
        }

        var comparisons = new List<(string, string)>();
        var isReload = condition.Parameters[0].Type == typeof(object);
        var isLoad = position == 0 && calls.Exists(call => call.Method.Name == nameof(EntityFrameworkQueryableExtensions.AsTracking));
        if (!(isReload || isLoad) || !ReadComparisons(condition.Body, comparisons))
        {
            return null;
        }

        // An owned entity is reached through its owner: set.Select(e => EF.Property(e, "Address")).
        var type = root.EntityType;
        foreach (var lambda in calls.Take(position).Select(LambdaOf).OfType<LambdaExpression>())
        {
            type = type.FindNavigation(QueryFunctions.PropertyName(lambda.Body) ?? "")?.TargetEntityType ?? type;
        }

        var isManyToMany = calls.ElementAtOrDefault(position + 1)?.Method.Name == nameof(Queryable.SelectMany);
        return new FollowUpQuery(type, comparisons, isReload, startsAtOwner: isReload || isManyToMany);
    }

    /// <summary>The tracked entities on whose behalf the query may be running.</summary>
    public IEnumerable<IUpdateEntry> FindOwners(QueryContext context, IUpdateAdapter tracker)
    {
        var names = _comparisons.Select(comparison => comparison.Property).ToList();
        var values = _comparisons.Select(comparison => context.Parameters[comparison.Parameter]).ToArray();
        var key = _type.GetKeys().FirstOrDefault(candidate => AreNamed(candidate.Properties, names));
        if (StartsAtOwner)
        {
            return key is not null && tracker.TryGetEntry(key, values) is { } owner ? [owner] : [];
        }

        var principals = _type.GetForeignKeys()
            .Where(foreignKey => AreNamed(foreignKey.Properties, names))
            .Select(foreignKey => tracker.TryGetEntry(foreignKey.PrincipalKey, values))
            .OfType<IUpdateEntry>();
        var dependents =
            from foreignKey in key?.GetReferencingForeignKeys() ?? []
            where foreignKey.DependentToPrincipal is not null
            from entry in tracker.Entries
            where foreignKey.DeclaringEntityType.IsAssignableFrom(entry.EntityType)
            where foreignKey.Properties.Select(entry.GetCurrentValue).SequenceEqual(values)
            select entry;
        return principals.Concat(dependents);
    }

    private static bool AreNamed(IEnumerable<IProperty> properties, List<string> names) =>
        properties.Select(property => property.Name).SequenceEqual(names);

    private static LambdaExpression? LambdaOf(MethodCallExpression call) =>
        call.Arguments is [_, UnaryExpression { Operand: LambdaExpression lambda }] ? lambda : null;

    private static bool ReadComparisons(Expression condition, List<(string, string)> comparisons)
    {
        if (condition is BinaryExpression { NodeType: ExpressionType.AndAlso } both)
        {
            return ReadComparisons(both.Left, comparisons) && ReadComparisons(both.Right, comparisons);
        }

        var (left, right) = condition switch
        {
            BinaryExpression { NodeType: ExpressionType.Equal } equal => (equal.Left, equal.Right),
            MethodCallExpression { Method.Name: nameof(Equals), Arguments: [var first, var second] } => (first, second),
            _ => (condition, condition),
        };
        if (QueryFunctions.PropertyName(MemberPath.WithoutConversions(left)) is not { } property
            || MemberPath.WithoutConversions(right) is not QueryParameterExpression parameter)
        {
            return false;
        }

        comparisons.Add((property, parameter.Name));
        return true;
    }
}
