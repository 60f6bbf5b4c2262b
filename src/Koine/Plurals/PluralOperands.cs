namespace Koine;

/// <summary>What CLDR's rules ask about a number as it is written: "1" and "1.0" may take different forms.</summary>
/// <param name="Integer">CLDR's <c>i</c>: the digits before the point.</param>
/// <param name="Fraction">CLDR's <c>f</c>: the digits after the point, with trailing zeros.</param>
/// <param name="FractionDigits">CLDR's <c>v</c>: how many digits follow the point.</param>
/// <param name="Exponent">CLDR's <c>e</c>: the power of ten that compact notation puts in a word, 6 in "1.2 million".</param>
internal readonly record struct PluralOperands(ulong Integer, ulong Fraction = 0, int FractionDigits = 0, int Exponent = 0)
{
    private const ulong Limit = 1_000_000_000_000_000_000;

    public static PluralOperands Of(long number) => new(number < 0 ? unchecked((ulong)-number) : (ulong)number);

    public static PluralOperands Of(decimal number)
    {
        number = Math.Abs(number);
        var integer = decimal.Truncate(number);
        var fraction = number - integer;
        for (var digit = 0; digit < number.Scale; digit++)
        {
            fraction *= 10;
        }

        return new PluralOperands(Shorten(integer), Shorten(fraction), number.Scale);
    }

    /// <summary>The value of one of CLDR's operand letters. For <c>n</c> it is the integer part.</summary>
    public ulong Get(char operand) => operand switch
    {
        'n' or 'i' => Integer,
        'f' => Fraction,
        'v' => (ulong)FractionDigits,
        't' => WithoutTrailingZeros().Fraction,
        'w' => (ulong)WithoutTrailingZeros().FractionDigits,
        _ => (ulong)Exponent,
    };

    // Rules look at the last digits and at whether the number is small, so this keeps both.
    private static ulong Shorten(decimal digits) => digits < Limit ? (ulong)digits : Limit + (ulong)(digits % Limit);

    private PluralOperands WithoutTrailingZeros() =>
        FractionDigits > 0 && Fraction % 10 == 0
            ? new PluralOperands(Integer, Fraction / 10, FractionDigits - 1).WithoutTrailingZeros()
            : this;
}
