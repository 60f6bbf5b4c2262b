namespace Koine.Workbooks.Formulas;

internal enum TokenKind
{
    /// <summary>What no formula may hold, such as a quote that is never closed.</summary>
    Invalid,
    Space,
    Text,
    Number,
    Error,

    /// <summary>All that stands before a reference, up to the exclamation mark: <c>'Jan:Mar'!</c>, <c>[1]Data!</c>.</summary>
    Sheet,
    Reference,
    Name,

    /// <summary>A name that a parenthesis follows.</summary>
    Function,

    /// <summary>A table's name, if any, and the brackets after it.</summary>
    Structured,

    /// <summary>An operator, a separator, a parenthesis or a brace.</summary>
    Symbol,
}

/// <summary>A stretch of a formula.</summary>
internal readonly record struct Token(TokenKind Kind, int Start, int Length)
{
    public int End => Start + Length;

    public ReadOnlySpan<char> In(string formula) => formula.AsSpan(Start, Length);
}
