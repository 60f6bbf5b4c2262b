using Microsoft.EntityFrameworkCore.Query.SqlExpressions;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Named after the methods of <see cref="TranslationFunctions"/> and <see cref="QueryFunctions"/>.</summary>
internal enum PlaceholderKind
{
    Translation,
    InLanguage,
    AsSeenIn,
    HasTranslation,
    IsComplete,
    IsVisible,
}

/// <summary>A question about a column's translations. It passes through EF Core's translation disguised as a SQL function.</summary>
internal sealed record Placeholder(PlaceholderKind Kind, SqlExpression Property, string Language)
{
    private const string Prefix = "koine:";

    public bool IsCondition => Kind >= PlaceholderKind.HasTranslation;

    public static Placeholder? From(SqlExpression expression)
    {
        if (expression is not SqlFunctionExpression function || !function.Name.StartsWith(Prefix, StringComparison.Ordinal))
        {
            return null;
        }

        var parts = function.Name.Split(':', 3);
        return new Placeholder(Enum.Parse<PlaceholderKind>(parts[1]), function.Arguments![0], parts[2]);
    }

    public SqlExpression ToExpression(SqlDialect dialect) => new SqlFunctionExpression(
        $"{Prefix}{Kind}:{Language}",
        [Property],
        nullable: !IsCondition,
        argumentsPropagateNullability: [false],
        IsCondition ? typeof(bool) : Property.Type,
        IsCondition ? dialect.Boolean : Property.TypeMapping);
}
