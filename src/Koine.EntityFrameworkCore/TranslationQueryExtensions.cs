using System.Linq.Expressions;
using Koine;
using Koine.EntityFrameworkCore.Internals;
using Microsoft.EntityFrameworkCore.Query;

namespace Microsoft.EntityFrameworkCore;

/// <summary>Query operators for translated models. All of them run in SQL.</summary>
public static class TranslationQueryExtensions
{
    /// <summary>Runs the whole query, includes and subqueries too, in this language or the closest configured one.</summary>
    public static IQueryable<T> InLanguage<T>(this IQueryable<T> source, string language)
    {
        Language.Parse(language);
        return source.Provider is IAsyncQueryProvider
            ? Append(source, new Func<IQueryable<T>, string, IQueryable<T>>(InLanguage), Expression.Constant(language))
            : source;
    }

    /// <summary>
    /// Shows the query's language alone. A missing translation reads as null or, if the property is required, as <c>""</c>,
    /// <c>0</c> or <c>false</c>.
    /// </summary>
    public static IQueryable<T> WithoutFallback<T>(this IQueryable<T> source) =>
        Append(source, new Func<IQueryable<T>, IQueryable<T>>(WithoutFallback));

    /// <summary>Includes the rows and links that are hidden in the query's language.</summary>
    public static IQueryable<T> IncludingHidden<T>(this IQueryable<T> source) =>
        Append(source, new Func<IQueryable<T>, IQueryable<T>>(IncludingHidden));

    /// <summary>Keeps the rows in which every translated property that has a value has one in this very language.</summary>
    public static IQueryable<T> TranslatedInto<T>(this IQueryable<T> source, [NotParameterized] string language)
        where T : class =>
        Append(source, new Func<IQueryable<T>, string, IQueryable<T>>(TranslatedInto), Expression.Constant(language));

    /// <summary>Keeps the rows that <see cref="TranslatedInto"/> leaves out.</summary>
    public static IQueryable<T> MissingTranslation<T>(this IQueryable<T> source, [NotParameterized] string language)
        where T : class =>
        Append(source, new Func<IQueryable<T>, string, IQueryable<T>>(MissingTranslation), Expression.Constant(language));

    /// <summary>
    /// Keeps the rows for which the condition holds as a reader of any of these languages sees them. The rest of the query,
    /// and what it returns, stay in the query's language.
    /// </summary>
    public static IQueryable<T> WhereInAny<T>(
        this IQueryable<T> source,
        [NotParameterized] IEnumerable<string> languages,
        Expression<Func<T, bool>> condition)
    {
        // One string, because EF Core's query cache compares constants by value.
        var tags = string.Join(',', languages.Select(Language.Parse));
        return Append(
            source,
            new Func<IQueryable<T>, string, Expression<Func<T, bool>>, IQueryable<T>>(QueryFunctions.WhereInAny),
            Expression.Constant(tags),
            Expression.Quote(condition));
    }

    private static IQueryable<T> Append<T>(IQueryable<T> source, Delegate marker, params Expression[] arguments) =>
        source.Provider.CreateQuery<T>(Expression.Call(marker.Method, [source.Expression, .. arguments]));
}
