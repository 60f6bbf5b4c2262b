using System.Linq.Expressions;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Builds the LINQ conditions behind <c>TranslatedInto</c>, <c>MissingTranslation</c> and <c>WhereInAny</c>.</summary>
internal static class LanguageConditions
{
    public static LambdaExpression IsTranslated(TranslationModel model, Type clrType, string language)
    {
        var root = model.Entities.Select(entity => entity.Type)
            .SelectMany(type => type.GetAllBaseTypesInclusive())
            .FirstOrDefault(type => type.ClrType == clrType) ?? throw Errors.NotTranslated(clrType.Name);
        return IsTranslated(model, root, language);
    }

    public static LambdaExpression IsTranslated(TranslationModel model, IEntityType type, string language)
    {
        var row = Expression.Parameter(type.ClrType, "row");
        return Expression.Lambda(IsTranslated(model, type, row, language), row);
    }

    private static Expression IsTranslated(TranslationModel model, IEntityType type, Expression row, string language)
    {
        var conditions = type.GetAllBaseTypesInclusive().SelectMany(level => DeclaredConditions(model, level, row, language)).ToList();
        foreach (var derived in type.GetDerivedTypes())
        {
            var isOther = Expression.Not(Expression.TypeIs(row, derived.ClrType));
            var own = DeclaredConditions(model, derived, Expression.Convert(row, derived.ClrType), language);
            conditions.AddRange(own.Select(condition => Expression.OrElse(isOther, condition)));
        }

        return conditions.DefaultIfEmpty(Expression.Constant(true)).Aggregate(Expression.AndAlso);
    }

    public static LambdaExpression InAny(TranslationModel model, LambdaExpression condition, IEnumerable<string> languages)
    {
        var names = model.Entities.SelectMany(entity => entity.Bindings).Select(binding => binding.Property.Name).ToHashSet();
        var alternatives = languages.Select(language => new LanguageNamer(names, language).Visit(condition.Body));
        return Expression.Lambda(
            alternatives.DefaultIfEmpty(Expression.Constant(false)).Aggregate(Expression.OrElse),
            condition.Parameters);
    }

    private static IEnumerable<Expression> DeclaredConditions(TranslationModel model, IEntityType type, Expression row, string language)
    {
        // Nobody translates an attribute bag's every key, a price or an image for every language, but a text is expected in each.
        var texts = type.GetFlattenedProperties()
            .Where(property => property.DeclaringType.ContainingEntityType == type && property.Has(Annotations.Translated))
            .Where(property => property.ClrType == typeof(string) || property.Has(Annotations.Required));
        foreach (var property in texts)
        {
            yield return QueryFunctions.CallIsComplete(Access(row, property), language);
        }

        var owned = type.GetDeclaredNavigations().Where(navigation => navigation is { ForeignKey.IsOwnership: true, IsOnDependent: false });
        foreach (var navigation in owned.Where(navigation => model.Find(navigation.TargetEntityType) is not null))
        {
            var target = navigation.TargetEntityType;
            if (!navigation.IsCollection)
            {
                yield return IsTranslated(model, target, Access(row, navigation), language);
                continue;
            }

            var isTranslated = IsTranslated(model, target, language);
            yield return Expression.Call(
                typeof(Enumerable),
                nameof(Enumerable.All),
                [target.ClrType],
                Access(row, navigation),
                isTranslated);
        }
    }

    private static Expression Access(Expression row, IPropertyBase member) => QueryFunctions.Property(
        member.DeclaringType is IComplexType complex ? Access(row, complex.ComplexProperty) : row,
        member.Name,
        member.ClrType);

    // Going by name can catch an untranslated namesake. That is harmless: in SQL, such a column stays itself.
    private sealed class LanguageNamer(HashSet<string> translatedNames, string language) : ExpressionVisitor
    {
        protected override Expression VisitMember(MemberExpression node) => Name(base.VisitMember(node), node.Member.Name);

        protected override Expression VisitMethodCall(MethodCallExpression node) =>
            node.Method.DeclaringType == typeof(TranslationFunctions)
                ? node
                : Name(base.VisitMethodCall(node), QueryFunctions.PropertyName(node));

        private Expression Name(Expression value, string? name)
        {
            var type = Nullable.GetUnderlyingType(value.Type) ?? value.Type;
            var isScalar = type == typeof(string) || type.IsValueType;
            return name is not null && isScalar && translatedNames.Contains(name) ? QueryFunctions.CallAsSeenIn(value, language) : value;
        }
    }
}
