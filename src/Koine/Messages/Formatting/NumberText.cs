using System.Globalization;
using System.Numerics;
using System.Text;

namespace Koine.Messages;

/// <summary>Writes numbers as ICU does, with the symbols of a .NET culture.</summary>
internal static class NumberText
{
    // The layouts that NumberFormatInfo's pattern numbers stand for; n is the number and $ the symbol.
    private static readonly string[] PercentLayouts = ["n $", "n$", "$n", "$ n"];
    private static readonly string[] CurrencyLayouts = ["$n", "n$", "$ n", "n $"];

    public static decimal ToDecimal(object? value) => value switch
    {
        decimal number => number,
        int or long or short or sbyte or uint or ulong or ushort or byte => Convert.ToDecimal(value, CultureInfo.InvariantCulture),

        // A cast would round a double to 15 digits.
        double or float or Half or BigInteger or Int128 or UInt128 or string
            when decimal.TryParse(Convert.ToString(value, CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture,
                out var parsed) => parsed,
        _ => throw new FormatException($"It needs a number of at most 28 digits, but is {(value is null ? "null" : $"'{value}'")}."),
    };

    /// <summary>Rounds half away from zero, and gives the result exactly the decimals that are shown.</summary>
    public static decimal Round(decimal number, NumberStyle style)
    {
        number = Math.Round(number, style.MaxFractionDigits, MidpointRounding.AwayFromZero);
        while (number.Scale > 0 && Math.Round(number, number.Scale - 1) == number)
        {
            number = Math.Round(number, number.Scale - 1);
        }

        return number + new decimal(0, 0, 0, isNegative: false, (byte)style.MinFractionDigits);
    }

    public static string Format(object? value, NumberStyle style, CultureInfo culture) =>
        value is double real && !(Math.Abs(real) < (double)decimal.MaxValue)
            ? real.ToString("#,0", culture)
            : Format(ToDecimal(value), style, culture);

    public static string Format(decimal number, NumberStyle style, CultureInfo culture)
    {
        var symbols = culture.NumberFormat;
        var text = Digits(Round(Math.Abs(number) * style.Scale * (style.IsPercent ? 100 : 1), style), style, culture);
        if (style.IsPercent)
        {
            text = Lay(PercentLayouts[symbols.PercentPositivePattern], text, symbols.PercentSymbol);
        }
        else if (style.IsCurrency)
        {
            text = Lay(CurrencyLayouts[symbols.CurrencyPositivePattern], text, CurrencySymbol(style.Currency, culture));
        }

        return (number < 0 ? symbols.NegativeSign : style.ShowsPlus ? symbols.PositiveSign : "") + text;
    }

    /// <summary>Replaces 0 to 9 by the culture's own digits, which .NET knows but never uses.</summary>
    public static string WithNativeDigits(string text, CultureInfo culture)
    {
        // CLDR has moved Arabic without a region to Latin digits; an older system would disagree with browsers.
        var digits = culture.NumberFormat.NativeDigits;
        return digits[0] == "0" || culture.Name == "ar"
            ? text
            : string.Concat(text.Select(character => char.IsAsciiDigit(character) ? digits[character - '0'] : character.ToString()));
    }

    private static string Digits(decimal number, NumberStyle style, CultureInfo culture)
    {
        var symbols = culture.NumberFormat;
        var halves = number.ToString(CultureInfo.InvariantCulture).Split('.');
        var text = new StringBuilder(halves[0].PadLeft(style.MinIntegerDigits, '0'));
        var sizes = symbols.NumberGroupSizes;
        if (style.IsGrouped && sizes is [> 0, ..] && text.Length >= sizes[0] + MinimumGroupingDigits(culture))
        {
            for (var position = text.Length - sizes[0]; position > 0; position -= sizes[^1] > 0 ? sizes[^1] : position)
            {
                text.Insert(position, symbols.NumberGroupSeparator);
            }
        }

        if (halves.Length > 1)
        {
            text.Append(symbols.NumberDecimalSeparator).Append(halves[1]);
        }

        return WithNativeDigits(text.ToString(), culture);
    }

    // Where CLDR writes 1234 but 12 345. .NET does not carry this setting.
    private static int MinimumGroupingDigits(CultureInfo culture) => Language.FromCulture(culture) switch
    {
        { Code: "be" or "bg" or "et" or "hu" or "hy" or "ia" or "it" or "ka" or "lv" or "pl" or "sl" or "sq" } => 2,
        { Code: "es" } spanish when spanish.Parents.Count < 2 && spanish.Region != "419" => 2,
        { Code: "pt", Region: not (null or "BR" or "AO") } => 2,
        _ => 1,
    };

    private static string Lay(string layout, string number, string symbol)
    {
        // A currency's code is kept apart from the digits even where its sign would not be.
        var gap = layout.Contains(' ') || (layout[0] == '$' && char.IsAsciiLetter(symbol[^1])) ? "\u00A0" : "";
        return layout[0] == 'n' ? number + gap + symbol : symbol + gap + number;
    }

    private static string CurrencySymbol(string? code, CultureInfo culture)
    {
        var region = Language.FromCulture(culture)?.Maximized.Region;
        var specific = FindSpecific(culture, region);
        if (code is null || (!specific.IsNeutralCulture && specific.Name != "" && new RegionInfo(specific.Name).ISOCurrencySymbol == code))
        {
            return specific.NumberFormat.CurrencySymbol;
        }

        // "$" and "¥" stand for several currencies, so abroad the code is the one sign that cannot mislead.
        return code switch
        {
            "EUR" => "€",
            "GBP" => "£",
            "INR" => "₹",
            _ => code,
        };
    }

    private static CultureInfo FindSpecific(CultureInfo culture, string? region) =>
        culture.IsNeutralCulture && Language.TryParse($"{culture.Name}-{region}", out var language) ? language.Culture : culture;
}
