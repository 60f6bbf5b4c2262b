using System.ComponentModel;
using System.Globalization;
using System.Text.Json;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Writes values as the text that <see cref="FieldKind"/> describes, and reads them back.</summary>
internal sealed class ValueSpelling
{
    private const string DateFormat = "yyyy-MM-dd";
    private const string MomentFormat = "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF";
    private const DateTimeStyles AsUtc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;

    private static readonly string[] MomentFormats = [MomentFormat + "K", "yyyy-MM-dd'T'HH:mmK"];
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly RelationalTypeMapping? _mapping;
    private readonly bool _goesThroughConverter;

    public ValueSpelling(Type clrType, RelationalTypeMapping? mapping)
    {
        _mapping = mapping;
        Type = Nullable.GetUnderlyingType(clrType) ?? clrType;
        if (mapping is null && (Type == typeof(object) || Type == typeof(JsonElement)))
        {
            Type = typeof(string);
        }
        else if (!IsPossible && mapping?.Converter is not null)
        {
            // A type of the application's own, such as a typed id, is spelled as what the database holds.
            _goesThroughConverter = true;
            Type = mapping.ProviderType();
        }
    }

    /// <summary>The type that is spelled.</summary>
    public Type Type { get; }

    /// <summary>The digits that a decimal number may have in all and after the point, if they are limited.</summary>
    public (int? Precision, int? Scale) Digits { get; init; }

    public bool IsPossible => Type == typeof(byte[]) || TypeDescriptor.GetConverter(Type).CanConvertFrom(typeof(string));

    public FieldKind Kind => Type.GetTypeCode(Type) switch
    {
        _ when Type.IsEnum => Type.IsDefined(typeof(FlagsAttribute), inherit: false) ? FieldKind.Text : FieldKind.Choice,
        TypeCode.Boolean => FieldKind.YesNo,
        >= TypeCode.SByte and <= TypeCode.UInt64 => FieldKind.WholeNumber,
        TypeCode.Single or TypeCode.Double or TypeCode.Decimal => FieldKind.Number,
        _ when Type == typeof(DateOnly) => FieldKind.Date,
        _ when Type == typeof(DateTime) || Type == typeof(DateTimeOffset) => FieldKind.DateAndTime,
        _ => FieldKind.Text,
    };

    /// <summary>What <see cref="Parse"/> takes, to follow "Use".</summary>
    public string Expectation => Kind switch
    {
        _ when Type.IsEnum => $"one of: {string.Join(", ", Enum.GetNames(Type))}",
        FieldKind.YesNo => "true or false",
        FieldKind.WholeNumber => "a whole number that the column can hold, such as 12",
        FieldKind.Number => "a number that the column can hold, such as 12.5",
        FieldKind.Date => "a date such as 2030-01-31",
        FieldKind.DateAndTime => "a date and time such as 2030-01-31T18:30:00",
        _ => "the same form as in the other languages",
    };

    public string Format(object value) => (_goesThroughConverter ? _mapping!.ToProvider(value)! : value) switch
    {
        string text => text,
        bool flag => flag ? "true" : "false",
        byte[] bytes => Convert.ToHexStringLower(bytes),
        DateOnly date => date.ToString(DateFormat, Invariant),
        DateTime moment => moment.ToString(MomentFormat, Invariant),
        DateTimeOffset moment => moment.UtcDateTime.ToString(MomentFormat, Invariant),
        TimeOnly time => time.ToString("HH:mm:ss.FFFFFFF", Invariant),
        var other => TypeDescriptor.GetConverter(Type).ConvertToInvariantString(other)!,
    };

    /// <summary>Null if the text spells no value of the type.</summary>
    public object? Parse(string text)
    {
        try
        {
            var value = ParseExactly(text);
            return _goesThroughConverter ? _mapping!.FromProvider(value) : value;
        }
        catch (Exception error) when (error is FormatException or OverflowException or ArgumentException or JsonException)
        {
            return null;
        }
    }

    // The framework's lenient parsers would read "1,5" as 15.
    private object? ParseExactly(string text) => Kind switch
    {
        _ when Type == typeof(string) => text,
        _ when Type == typeof(byte[]) => Convert.FromHexString(text),
        _ when Type == typeof(decimal) => WithinPrecision(decimal.Parse(text, NumberStyles.Float, Invariant)),
        _ when Type == typeof(double) =>
            double.Parse(text, NumberStyles.Float, Invariant) is var number && double.IsFinite(number) ? number : null,
        _ when Type == typeof(float) =>
            float.Parse(text, NumberStyles.Float, Invariant) is var number && float.IsFinite(number) ? number : null,
        _ when Type == typeof(DateTimeOffset) => DateTimeOffset.ParseExact(text, MomentFormats, Invariant, AsUtc),
        FieldKind.DateAndTime => InColumnsKind(DateTime.ParseExact(text, MomentFormats, Invariant, AsUtc)),
        FieldKind.Date => DateOnly.ParseExact(text, DateFormat, Invariant),
        FieldKind.WholeNumber or FieldKind.YesNo => Convert.ChangeType(text, Type, Invariant),
        FieldKind.Choice =>
            Enum.Parse(Type, text, ignoreCase: true) is var member && Enum.IsDefined(Type, member) && !text.Contains(',') ? member : null,
        _ => string.IsNullOrWhiteSpace(text) ? null : TypeDescriptor.GetConverter(Type).ConvertFromInvariantString(text),
    };

    // Some layouts would store a number that is too large, and every query that reads it would then fail.
    private decimal? WithinPrecision(decimal value)
    {
        var scale = Math.Clamp(Digits.Scale ?? 0, 0, 28);
        var rounded = Math.Abs(Math.Round(value, scale, MidpointRounding.AwayFromZero));
        return Digits.Precision is { } precision && (double)rounded >= Math.Pow(10, precision - scale) ? null : value;
    }

    // Npgsql takes UTC for a column with a time zone, and refuses it for any other.
    private DateTime InColumnsKind(DateTime moment) => _mapping?.StoreTypeNameBase is "timestamp with time zone" or "timestamptz"
        ? moment
        : DateTime.SpecifyKind(moment, DateTimeKind.Unspecified);
}
