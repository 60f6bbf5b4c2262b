using System.Globalization;

namespace Koine.AspNetCore.Localization;

/// <summary>What calling code passed along with a key.</summary>
internal readonly record struct TextCall
{
    private const string CountName = "count";

    public object?[]? Positional { get; init; }

    public (string Name, object? Value)[]? Named { get; init; }

    /// <summary>The number of a plural call.</summary>
    public long? Count { get; init; }

    /// <summary>The text that code gives for the key, where that is not the key itself.</summary>
    public string? Source { get; init; }

    public string? SourcePlural { get; init; }

    public bool HasPluralSource => SourcePlural is not null;

    /// <summary>A plural call. The count is both <c>{0}</c> and <c>{count}</c>; the other arguments follow from <c>{1}</c>.</summary>
    public static TextCall ForPlural(long count, string? sourcePlural, ReadOnlySpan<object?> arguments)
    {
        var named = new (string Name, object? Value)[arguments.Length + 2];
        named[0] = (CountName, count);
        named[1] = ("0", named[0].Value);
        for (var index = 0; index < arguments.Length; index++)
        {
            named[index + 2] = ((index + 1).ToString(CultureInfo.InvariantCulture), arguments[index]);
        }

        return new TextCall { Named = named, Count = count, SourcePlural = sourcePlural };
    }

    /// <summary>The number that chooses a plural form: the count, the argument named so, or else the first number.</summary>
    public decimal? FindCount()
    {
        if (Count is not null)
        {
            return Count;
        }

        var values = Positional ?? Named?.OrderBy(argument => argument.Name != CountName).Select(argument => argument.Value) ?? [];
        return values.Select(AsNumber).FirstOrDefault(number => number is not null);
    }

    /// <summary>This call with every argument changed.</summary>
    public TextCall Transform(Func<object?, object?> change) => this with
    {
        Positional = Positional?.Select(change).ToArray(),
        Named = Named?.Select(argument => (argument.Name, change(argument.Value))).ToArray(),
    };

    private static decimal? AsNumber(object? value) => value switch
    {
        sbyte or byte or short or ushort or int or uint or long or ulong or decimal or (float and > -1e28f and < 1e28f)
            or (double and > -1e28 and < 1e28) => Convert.ToDecimal(value, CultureInfo.InvariantCulture),
        _ => null,
    };
}
