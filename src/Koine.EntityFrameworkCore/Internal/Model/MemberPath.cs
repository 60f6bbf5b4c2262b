using System.Linq.Expressions;

namespace Koine.EntityFrameworkCore.Internals;

internal static class MemberPath
{
    /// <summary>Gives <c>["Address", "City"]</c> for <c>shop => shop.Address.City</c>.</summary>
    public static string[] Of(LambdaExpression lambda)
    {
        ArgumentNullException.ThrowIfNull(lambda);
        var names = new Stack<string>();
        var expression = WithoutConversions(lambda.Body);
        while (expression is MemberExpression { Expression: { } owner } member)
        {
            names.Push(member.Member.Name);
            expression = WithoutConversions(owner);
        }

        return expression == lambda.Parameters[0] && names.Count > 0
            ? [.. names]
            : throw new ArgumentException($"'{lambda}' does not name a property. Write it like c => c.Name.", nameof(lambda));
    }

    public static Expression WithoutConversions(Expression expression)
    {
        while (expression is UnaryExpression { NodeType: ExpressionType.Convert or ExpressionType.TypeAs } conversion)
        {
            expression = conversion.Operand;
        }

        return expression;
    }
}
