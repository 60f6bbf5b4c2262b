using System.Reflection;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Turns Koine's query functions into a <see cref="Placeholder"/>, which gets its SQL once the tables are known.</summary>
internal sealed class TranslationFunctionTranslator(SqlDialect dialect) : IMethodCallTranslatorPlugin, IMethodCallTranslator
{
    public IEnumerable<IMethodCallTranslator> Translators => [this];

    public SqlExpression? Translate(
        SqlExpression? instance,
        MethodInfo method,
        IReadOnlyList<SqlExpression> arguments,
        IDiagnosticsLogger<DbLoggerCategory.Query> logger)
    {
        var isPublic = method.DeclaringType == typeof(TranslationFunctions);
        if (!isPublic && method.DeclaringType != typeof(QueryFunctions))
        {
            return null;
        }

        var property = arguments[isPublic ? 1 : 0];
        var language = method.Name == nameof(QueryFunctions.IsVisible) ? "" : (arguments[^1] as SqlConstantExpression)?.Value as string;
        if (language is null)
        {
            throw new InvalidOperationException(
                $"The language given to {method.Name} must be known before the query runs: a constant or a variable, " +
                "not a column or a parameter of a compiled query.");
        }

        return new Placeholder(Enum.Parse<PlaceholderKind>(method.Name), property, language).ToExpression(dialect);
    }
}
