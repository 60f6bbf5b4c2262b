using System.Globalization;

namespace Koine.Messages;

/// <summary>Writes the dates and times of ICU messages, starting from the patterns of a .NET culture.</summary>
internal static class DateText
{
    public static string Format(object? value, string? style, bool isTime, CultureInfo culture)
    {
        var moment = ToMoment(value);
        var skeleton = style is [':', ':', .. var written] ? written : isTime ? TimeSkeleton(style) : DateSkeleton(style);
        var pieces = new List<string>();
        if (DatePatterns.ForDate(skeleton, culture.DateTimeFormat) is { } date)
        {
            pieces.Add(Write(moment, date, culture));
        }

        if (DatePatterns.ForTime(skeleton, culture.DateTimeFormat) is { } time)
        {
            pieces.Add(Write(moment, time, culture) + (skeleton.Contains('z') ? " " + Zone(moment.Offset) : ""));
        }

        return pieces.Count > 0
            ? NumberText.WithNativeDigits(string.Join(", ", pieces), culture)
            : throw new FormatException($"Koine does not support the date skeleton '{skeleton}'. Format the date in code instead.");
    }

    // The styles as intl-messageformat defines them, which for short dates and long times is not as ICU does.
    private static string DateSkeleton(string? style) => style switch
    {
        "short" => "yyMd",
        "medium" => "yMMMd",
        "long" => "yMMMMd",
        "full" => "yMMMMEEEEd",
        _ => "yMd",
    };

    private static string TimeSkeleton(string? style) => style switch
    {
        "short" => "jm",
        "long" or "full" => "jmsz",
        _ => "jms",
    };

    private static DateTimeOffset ToMoment(object? value) => value switch
    {
        DateTimeOffset moment => moment,
        DateTime { Kind: DateTimeKind.Local } local => new DateTimeOffset(local),
        DateTime clock => new DateTimeOffset(clock.Ticks, TimeSpan.Zero),
        DateOnly date => new DateTimeOffset(date, TimeOnly.MinValue, TimeSpan.Zero),
        TimeOnly time => new DateTimeOffset(new DateOnly(2000, 1, 1), time, TimeSpan.Zero),
        _ => throw new FormatException($"It needs a date or a time, but is {(value is null ? "null" : $"'{value}'")}."),
    };

    private static string Write(DateTimeOffset moment, string pattern, CultureInfo culture)
    {
        try
        {
            // .NET reads a single letter as the name of a standard format.
            return moment.ToString(pattern.Length == 1 ? "%" + pattern : pattern, culture);
        }
        catch (ArgumentOutOfRangeException)
        {
            throw new FormatException($"The calendar of {culture.Name} does not reach the year {moment.Year}.");
        }
    }

    private static string Zone(TimeSpan offset)
    {
        var size = offset.Duration();
        var minutes = size.Minutes == 0 ? "" : $":{size.Minutes:00}";
        return offset == TimeSpan.Zero ? "UTC" : $"GMT{(offset < TimeSpan.Zero ? '-' : '+')}{size.Hours}{minutes}";
    }
}
