using System.Linq.Expressions;
using System.Reflection;
using Microsoft.EntityFrameworkCore.Query;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Functions that only Koine puts into queries. They stand for SQL and never run.</summary>
internal static class QueryFunctions
{
    private static readonly MethodInfo PropertyMethod = typeof(EF).GetMethod(nameof(EF.Property))!;

    /// <inheritdoc cref="RowSql.IsComplete"/>
    public static bool IsComplete<T>(T property, string language) => throw TranslationFunctions.OutsideQuery(nameof(IsComplete));

    /// <summary>Whether the row that has this property shows in the query's language.</summary>
    public static bool IsVisible<T>(T anchor) => throw TranslationFunctions.OutsideQuery(nameof(IsVisible));

    /// <summary>Like <see cref="TranslationFunctions.InLanguage"/>, but an untranslated property is simply itself.</summary>
    public static T AsSeenIn<T>(T property, string language) => throw TranslationFunctions.OutsideQuery(nameof(AsSeenIn));

    public static IQueryable<T> WhereInAny<T>(
        IQueryable<T> source,
        [NotParameterized] string languages,
        Expression<Func<T, bool>> condition) =>
        throw TranslationFunctions.OutsideQuery(nameof(WhereInAny));

    public static Expression CallIsComplete(Expression property, string language) =>
        Call(nameof(IsComplete), property, Expression.Constant(language));

    public static Expression CallIsVisible(Expression anchor) => Call(nameof(IsVisible), anchor);

    public static Expression CallAsSeenIn(Expression property, string language) =>
        Call(nameof(AsSeenIn), property, Expression.Constant(language));

    public static Expression Property(Expression owner, string name, Type type) => Expression.Call(
        PropertyMethod.MakeGenericMethod(type),
        owner.Type.IsValueType ? Expression.Convert(owner, typeof(object)) : owner,
        Expression.Constant(name));

    /// <summary>The name in <c>EF.Property(owner, "Name")</c>; null for any other expression.</summary>
    public static string? PropertyName(Expression expression) =>
        expression is MethodCallExpression { Method.IsGenericMethod: true, Arguments: [_, ConstantExpression { Value: string name }] } call
        && call.Method.GetGenericMethodDefinition() == PropertyMethod
            ? name
            : null;

    private static MethodCallExpression Call(string name, params Expression[] arguments) =>
        Expression.Call(typeof(QueryFunctions), name, [arguments[0].Type], arguments);
}
