using System.Globalization;
using System.Text;

namespace Koine.Extraction;

/// <summary>Resolves the backslash escapes of JavaScript and Python.</summary>
internal static class Escapes
{
    // In JavaScript every line break inside a string is a line feed, however the file was saved.
    public static string ResolveScript(ReadOnlySpan<char> written) =>
        Resolve(written.Contains('\r') ? written.ToString().Replace("\r\n", "\n").Replace('\r', '\n') : written, isPython: false);

    public static string ResolvePython(ReadOnlySpan<char> written) => Resolve(written, isPython: true);

    private static string Resolve(ReadOnlySpan<char> written, bool isPython)
    {
        if (!written.Contains('\\'))
        {
            return written.ToString();
        }

        var text = new StringBuilder(written.Length);
        while (written.IndexOf('\\') is >= 0 and var backslash && backslash + 1 < written.Length)
        {
            text.Append(written[..backslash]);
            written = written[(backslash + 1)..];
            written = written[Append(text, written, isPython)..];
        }

        return text.Append(written).ToString();
    }

    /// <summary>Appends what an escape stands for, and returns its length without the backslash.</summary>
    private static int Append(StringBuilder text, ReadOnlySpan<char> escape, bool isPython)
    {
        var length = escape switch
        {
            ['x', _, _, ..] => AppendCode(text, escape[1..3], 3),
            ['u', '{', ..] when !isPython && escape.IndexOf('}') is > 0 and var end => AppendCode(text, escape[2..end], end + 1),
            ['u', _, _, _, _, ..] => AppendCode(text, escape[1..5], 5),
            ['U', ..] when isPython && escape.Length > 8 => AppendCode(text, escape[1..9], 9),
            [>= '0' and <= '7', ..] => AppendOctal(text, escape),
            _ => 0,
        };
        if (length > 0)
        {
            return length;
        }

        text.Append(escape[0] switch
        {
            '\n' => "",
            'n' => "\n",
            'r' => "\r",
            't' => "\t",
            'b' => "\b",
            'f' => "\f",
            'v' => "\v",
            'a' when isPython => "\a",
            not ('\\' or '\'' or '"') when isPython => $"\\{escape[0]}",
            var other => other.ToString(),
        });
        return 1;
    }

    private static int AppendCode(StringBuilder text, ReadOnlySpan<char> digits, int length)
    {
        if (!uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code) || code > 0x10FFFF)
        {
            return 0;
        }

        text.Append(code <= char.MaxValue ? ((char)code).ToString() : char.ConvertFromUtf32((int)code));
        return length;
    }

    private static int AppendOctal(StringBuilder text, ReadOnlySpan<char> escape)
    {
        var code = 0;
        var length = 0;
        while (length < Math.Min(3, escape.Length) && escape[length] is >= '0' and <= '7')
        {
            code = (code * 8) + (escape[length++] - '0');
        }

        text.Append((char)code);
        return length;
    }
}
