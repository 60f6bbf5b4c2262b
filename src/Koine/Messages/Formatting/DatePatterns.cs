using System.Globalization;
using System.Text.RegularExpressions;

namespace Koine.Messages;

/// <summary>Finds the .NET pattern for an ICU skeleton such as <c>yMMMd</c>: the culture's nearest one, with its widths adjusted.</summary>
internal static partial class DatePatterns
{
    public static string? ForDate(string skeleton, DateTimeFormatInfo formats)
    {
        var year = skeleton.Count('y');
        var month = skeleton.Count('M') + skeleton.Count('L');
        var day = skeleton.Count('d');
        var weekday = skeleton.Count('E');
        var pattern = (year > 0, month, day > 0) switch
        {
            (false, 0, false) => weekday > 0 ? "dddd" : null,
            (true, 0, false) => "yyyy",
            (false, 0, true) => "d",
            (false, _, false) => "M",
            (true, >= 3, false) => formats.YearMonthPattern,
            (false, >= 3, true) => weekday > 0 ? "dddd, " + formats.MonthDayPattern : formats.MonthDayPattern,
            (true, >= 3, true) => weekday > 0 ? formats.LongDatePattern : LongDateWithoutWeekday(formats),
            (true, _, true) => formats.ShortDatePattern,
            (true, _, false) => Without(formats.ShortDatePattern, 'd'),
            (false, _, true) => Without(formats.ShortDatePattern, 'y'),
        };
        return pattern is null ? null : Fields().Replace(pattern, field => field.Value switch
        {
            ['y', ..] => year == 2 ? "yy" : "yyyy",
            ['M', ..] when month == 2 || (month > 2 && (field.Length > 2 || pattern == "M")) => new string('M', Math.Min(month, 4)),
            ['d', 'd', 'd', ..] => weekday >= 4 ? "dddd" : "ddd",
            ['d', ..] when day == 2 => "dd",
            _ => field.Value,
        });
    }

    public static string? ForTime(string skeleton, DateTimeFormatInfo formats)
    {
        if (!skeleton.Any("jhHkKms".Contains))
        {
            return null;
        }

        var hasSeconds = skeleton.Contains('s');
        var pattern = hasSeconds ? formats.LongTimePattern : formats.ShortTimePattern;
        if (skeleton.Contains('H') && !pattern.Contains('H'))
        {
            return hasSeconds ? "HH:mm:ss" : "HH:mm";
        }

        if (skeleton.Contains('h') && !pattern.Contains('h'))
        {
            return hasSeconds ? "h:mm:ss tt" : "h:mm tt";
        }

        return pattern;
    }

    private static string LongDateWithoutWeekday(DateTimeFormatInfo formats) =>
        Array.Find(formats.GetAllDateTimePatterns('D'), pattern => !pattern.Contains("ddd", StringComparison.Ordinal))
        ?? formats.LongDatePattern.Replace("dddd", "", StringComparison.Ordinal).Trim(' ', ',');

    // Removes a field from a numeric date, with the separator after it, or before it if it is the last.
    private static string Without(string pattern, char field)
    {
        var (first, last) = (pattern.IndexOf(field), pattern.LastIndexOf(field));
        if (first < 0)
        {
            return pattern;
        }

        var next = pattern.IndexOfAny(['y', 'M', 'd'], last + 1);
        return next >= 0 ? pattern[..first] + pattern[next..] : pattern[..(pattern.AsSpan(0, first).LastIndexOfAny("yMd") + 1)];
    }

    [GeneratedRegex("'[^']*'|y+|M+|d+")]
    private static partial Regex Fields();
}
