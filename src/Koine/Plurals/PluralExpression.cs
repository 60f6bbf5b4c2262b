namespace Koine;

/// <summary>A node of the C expression in a Plural-Forms header. Arithmetic is unsigned, as in GNU gettext.</summary>
/// <param name="Operator">An operator as C writes it, "?" for a condition, "n" for the count, or "" for a literal.</param>
/// <param name="Operands">What the operator applies to.</param>
/// <param name="Constant">The value of a literal.</param>
internal sealed record PluralExpression(string Operator, PluralExpression[] Operands, ulong Constant = 0)
{
    public ulong Evaluate(ulong n) => Operator switch
    {
        "" => Constant,
        "n" => n,
        "!" => ToNumber(!Holds(0, n)),
        "?" => Operands[Holds(0, n) ? 1 : 2].Evaluate(n),
        "&&" => ToNumber(Holds(0, n) && Holds(1, n)),
        "||" => ToNumber(Holds(0, n) || Holds(1, n)),
        _ => Apply(Operands[0].Evaluate(n), Operands[1].Evaluate(n)),
    };

    private static ulong ToNumber(bool condition) => condition ? 1UL : 0UL;

    private bool Holds(int operand, ulong n) => Operands[operand].Evaluate(n) != 0;

    // A catalog is data and must not bring a program down, so division by zero gives zero.
    private ulong Apply(ulong left, ulong right) => Operator switch
    {
        "==" => ToNumber(left == right),
        "!=" => ToNumber(left != right),
        "<" => ToNumber(left < right),
        "<=" => ToNumber(left <= right),
        ">" => ToNumber(left > right),
        ">=" => ToNumber(left >= right),
        "+" => unchecked(left + right),
        "-" => unchecked(left - right),
        "*" => unchecked(left * right),
        "/" => right == 0 ? 0 : left / right,
        _ => right == 0 ? 0 : left % right,
    };
}
