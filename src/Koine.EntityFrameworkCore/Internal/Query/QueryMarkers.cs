using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Takes Koine's operators out of a LINQ query. Some become settings of the whole query, the others plain <c>Where</c> calls.
/// </summary>
internal sealed class QueryMarkers(TranslationModel model) : ExpressionVisitor
{
    private readonly List<Expression> _languages = [];

    public bool NamesLanguage => _languages.Count > 0;

    public bool WithoutFallback { get; private set; }

    public bool IncludesHidden { get; private set; }

    /// <summary>The language given to <c>InLanguage</c>. In a compiled query it can be a parameter, so it is read at each run.</summary>
    public LanguageView RequestedView(QueryContext context, LanguageSnapshot languages)
    {
        LanguageView? result = null;
        foreach (var argument in _languages)
        {
            var value = argument is QueryParameterExpression parameter
                ? context.Parameters[parameter.Name]
                : (argument as ConstantExpression)?.Value;
            var view = languages.RequestedView(
                value as string ?? throw new InvalidOperationException("InLanguage needs a language that is known before the query runs."));
            if (result is not null && result != view)
            {
                throw new InvalidOperationException(
                    $"Parts of this query ask for {result} and {view}, but InLanguage applies to the whole query. " +
                    "To show a second language, use EF.Functions.InLanguage(c.Name, language) or WhereInAny.");
            }

            result = view;
        }

        return result!;
    }

    protected override Expression VisitMethodCall(MethodCallExpression node)
    {
        if (node.Method.DeclaringType != typeof(TranslationQueryExtensions) && node.Method.DeclaringType != typeof(QueryFunctions))
        {
            return base.VisitMethodCall(node);
        }

        switch (node.Method.Name)
        {
            case nameof(TranslationQueryExtensions.InLanguage):
                _languages.Add(node.Arguments[1]);
                return Visit(WithoutEarlierLanguages(node.Arguments[0]));
            case nameof(TranslationQueryExtensions.WithoutFallback):
                WithoutFallback = true;
                return Visit(node.Arguments[0]);
            case nameof(TranslationQueryExtensions.IncludingHidden):
                IncludesHidden = true;
                return Visit(node.Arguments[0]);
            case nameof(TranslationQueryExtensions.TranslatedInto):
                return Where(node, IsTranslated(node));
            case nameof(TranslationQueryExtensions.MissingTranslation):
                var isTranslated = IsTranslated(node);
                return Where(node, Expression.Lambda(Expression.Not(isTranslated.Body), isTranslated.Parameters));
            case nameof(TranslationQueryExtensions.WhereInAny):
                var condition = (LambdaExpression)Visit(((UnaryExpression)node.Arguments[2]).Operand);
                return Where(node, LanguageConditions.InAny(model, condition, LanguagesOf(node)));
            default:
                return base.VisitMethodCall(node);
        }
    }

    // In query.InLanguage("de").Where(…).InLanguage("fr"), the last call wins.
    private static Expression WithoutEarlierLanguages(Expression source)
    {
        if (source is not MethodCallExpression { Object: null, Arguments.Count: > 0 } call)
        {
            return source;
        }

        var earlier = WithoutEarlierLanguages(call.Arguments[0]);
        var isLanguage = call.Method.DeclaringType == typeof(TranslationQueryExtensions)
            && call.Method.Name == nameof(TranslationQueryExtensions.InLanguage);
        return isLanguage ? earlier : call.Update(null, call.Arguments.Skip(1).Prepend(earlier));
    }

    private static IEnumerable<string> LanguagesOf(MethodCallExpression marker) => (marker.Arguments[1] as ConstantExpression)?.Value switch
    {
        string tags => tags.Split(',', StringSplitOptions.RemoveEmptyEntries),
        IEnumerable<string> tags => tags,
        _ => throw new InvalidOperationException(
            $"The language given to {marker.Method.Name} must be a constant or a variable, not a parameter of a compiled query."),
    };

    private LambdaExpression IsTranslated(MethodCallExpression marker) =>
        LanguageConditions.IsTranslated(model, marker.Method.GetGenericArguments()[0], LanguagesOf(marker).FirstOrDefault(""));

    private MethodCallExpression Where(MethodCallExpression marker, LambdaExpression condition) => Expression.Call(
        QueryableMethods.Where.MakeGenericMethod(condition.Parameters[0].Type),
        Visit(marker.Arguments[0]),
        Expression.Quote(condition));
}
