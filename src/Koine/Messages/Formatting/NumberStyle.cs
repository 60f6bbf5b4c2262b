using System.Globalization;

namespace Koine.Messages;

/// <summary>What the style or skeleton in <c>{n, number, percent}</c> or <c>{n, number, ::.00}</c> asks for.</summary>
internal sealed record NumberStyle
{
    private const int MaxDigits = 20;

    public static NumberStyle Default { get; } = new();

    public bool IsPercent { get; init; }

    public bool IsCurrency { get; init; }

    /// <summary>An ISO 4217 code; null for the culture's own currency.</summary>
    public string? Currency { get; init; }

    public decimal Scale { get; init; } = 1;

    public int MinIntegerDigits { get; init; } = 1;

    public int MinFractionDigits { get; init; }

    public int MaxFractionDigits { get; init; } = 3;

    public bool IsGrouped { get; init; } = true;

    public bool ShowsPlus { get; init; }

    public static NumberStyle Parse(string? style) => style switch
    {
        "integer" => Default with { MaxFractionDigits = 0 },
        "percent" => Apply(Default, "percent"),
        "currency" => Default with { IsCurrency = true, MinFractionDigits = 2, MaxFractionDigits = 2 },

        // A unit sets a precision that the other words may then override, in whatever order they are written.
        [':', ':', .. var skeleton] => skeleton.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .OrderBy(word => word is not ("percent" or ['%', ..] or ['c', 'u', ..]))
            .Aggregate(Default, Apply),
        _ => Default,
    };

    private static NumberStyle Apply(NumberStyle style, string word) => word.Split('/') switch
    {
        ["percent" or "%"] => style with { IsPercent = true, MaxFractionDigits = 0 },
        ["%x100"] => style with { IsPercent = true, MaxFractionDigits = 0, Scale = 100 },
        ["currency", var code] => WithCurrency(style, code),
        ["scale", var factor] => style with { Scale = decimal.Parse(factor, NumberStyles.Float, CultureInfo.InvariantCulture) },
        ["precision-integer" or "."] => style with { MinFractionDigits = 0, MaxFractionDigits = 0 },
        [['.', .. var digits]] when digits.Length <= MaxDigits && digits.TrimStart('0').TrimStart('#') is "" or "*" => style with
        {
            MinFractionDigits = digits.Count('0'),
            MaxFractionDigits = digits.EndsWith('*') ? MaxDigits : digits.Length,
        },
        [['0', ..] zeros] when zeros.Length <= MaxDigits && zeros.TrimStart('0') is "" => style with { MinIntegerDigits = zeros.Length },
        ["group-off" or ",_"] => style with { IsGrouped = false },
        ["sign-always" or "+!"] => style with { ShowsPlus = true },

        // .NET has no data for "1.2K", but the number in full says the same.
        ["compact-short" or "compact-long" or "K" or "KK" or "group-auto" or "sign-auto" or "notation-simple"] => style,
        _ => throw new FormatException($"Koine does not support '{word}' in a number skeleton. Format the number in code instead."),
    };

    private static NumberStyle WithCurrency(NumberStyle style, string code)
    {
        var digits = code switch
        {
            "JPY" or "KRW" or "VND" or "CLP" or "ISK" or "PYG" or "UGX" or "XAF" or "XOF" or "XPF" => 0,
            "BHD" or "JOD" or "KWD" or "LYD" or "OMR" or "TND" => 3,
            _ => 2,
        };
        return style with { IsCurrency = true, Currency = code, MinFractionDigits = digits, MaxFractionDigits = digits };
    }
}
