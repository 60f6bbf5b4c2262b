namespace Koine.Messages;

/// <summary>Tells which dialect messages are written in.</summary>
internal static class SyntaxDetector
{
    private static readonly string[] IcuTypes = ["plural", "select", "selectordinal", "number", "date", "time"];

    public static MessageSyntax Detect(string text)
    {
        if (text.Contains('{'))
        {
            if (HasIcuArgument(text))
            {
                return MessageSyntax.Icu;
            }

            // Beside single braces, double ones are escapes: "{{0}} is {0}".
            var named = Message.Parse(text, MessageSyntax.Named).Placeholders;
            if (named.Count == 0 && Message.Parse(text, MessageSyntax.DoubleBrace).Placeholders.Count > 0)
            {
                return MessageSyntax.DoubleBrace;
            }

            if (text.Contains("{'", StringComparison.Ordinal) && text.Contains("'}", StringComparison.Ordinal))
            {
                return MessageSyntax.VueI18n;
            }

            if (named.Count > 0 && !HasPrintfDirective(text))
            {
                var isPositional = named.All(placeholder => char.IsAsciiDigit(text[placeholder.Start + 1]) && IsNumber(placeholder.Name));
                return isPositional ? MessageSyntax.DotNet : MessageSyntax.Named;
            }
        }

        if (HasPrintfDirective(text))
        {
            return MessageSyntax.Printf;
        }

        return text.Contains("$t(", StringComparison.Ordinal) ? MessageSyntax.DoubleBrace : MessageSyntax.Plain;
    }

    public static MessageSyntax Detect(IEnumerable<string> texts)
    {
        var votes = new int[(int)MessageSyntax.VueI18n + 1];
        var pipePlurals = 0;
        foreach (var text in texts)
        {
            votes[(int)Detect(text)]++;
            pipePlurals += IsPipePlural(text) ? 1 : 0;
        }

        var icu = votes[(int)MessageSyntax.Icu];
        var vue = votes[(int)MessageSyntax.VueI18n];
        var named = votes[(int)MessageSyntax.Named];
        var positional = votes[(int)MessageSyntax.DotNet];
        var singleBraces = icu + vue + named + positional;
        var doubleBraces = votes[(int)MessageSyntax.DoubleBrace];
        var printf = votes[(int)MessageSyntax.Printf];
        if (Math.Max(doubleBraces, printf) > singleBraces)
        {
            return doubleBraces >= printf ? MessageSyntax.DoubleBrace : MessageSyntax.Printf;
        }

        // Four dialects share single braces. The few messages that use more than that decide between them.
        if (icu + vue + pipePlurals > 0)
        {
            return icu >= vue + pipePlurals ? MessageSyntax.Icu : MessageSyntax.VueI18n;
        }

        if (named > 0)
        {
            return MessageSyntax.Named;
        }

        return positional > 0 ? MessageSyntax.DotNet : MessageSyntax.Plain;
    }

    public static MessageSyntax? FromFlags(IEnumerable<string> flags)
    {
        MessageSyntax? denied = null;
        foreach (var flag in flags)
        {
            if (FromFlag(flag) is { } declared)
            {
                return declared;
            }

            denied ??= flag is ['n', 'o', '-', .. var rest] && FromFlag(rest) is not null ? MessageSyntax.Plain : null;
        }

        return denied;
    }

    /// <summary>Tells whether a text has a printf directive, as opposed to "50% off" or the "%20" in an address.</summary>
    public static bool HasPrintfDirective(string text) =>
        text.Contains('%') && Message.Parse(text, MessageSyntax.Printf).Placeholders.Any(placeholder => IsDeliberate(text, placeholder));

    private static MessageSyntax? FromFlag(string flag) => flag switch
    {
        "c-format" or "objc-format" or "python-format" or "php-format" or "perl-format" or "javascript-format" or "ruby-format"
            or "java-printf-format" or "awk-format" or "lua-format" or "go-format" => MessageSyntax.Printf,
        "csharp-format" or "c-sharp-format" => MessageSyntax.DotNet,
        "python-brace-format" or "perl-brace-format" => MessageSyntax.Named,
        "icu-message-format" or "icu-format" or "java-format" => MessageSyntax.Icu,
        "angularjs-format" or "i18next-interpolation" => MessageSyntax.DoubleBrace,
        "vue-format" => MessageSyntax.VueI18n,
        _ => null,
    };

    private static bool IsNumber(string name) => !name.AsSpan().ContainsAnyExceptInRange('0', '9');

    public static bool IsDeliberate(string text, Placeholder placeholder)
    {
        var written = text.AsSpan(placeholder.Start, placeholder.Length);
        var before = text.AsSpan(Math.Max(0, placeholder.Start - 200)..placeholder.Start);
        var word = before[(before.LastIndexOfAny(' ', '\n') + 1)..];
        var isPercentEncoding = char.IsAsciiHexDigit(written[1]) && written.Length > 2 && word.ContainsAny('/', '?');
        var isPercentage = word is [.., (>= '0' and <= '9') or '}'] && written[1] is '-' or '\'';
        return !written.Contains(' ') && !isPercentEncoding && !isPercentage;
    }

    private static bool HasIcuArgument(string text)
    {
        var pieces = text.Split('{');
        for (var index = 1; index < pieces.Length; index++)
        {
            // i18next has {{price, number}} too.
            var isDoubleBrace = index > 1 && pieces[index - 1].Length == 0;
            var words = pieces[index].Split('}')[0].Split(',', 3, StringSplitOptions.TrimEntries);
            if (!isDoubleBrace && words is [var name, var type, ..] && CompositeParser.IsName(name) && Array.IndexOf(IcuTypes, type) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    // "Home | {site}" is a title. Plural forms repeat one another: "{n} day | {n} days", "car | cars".
    private static bool IsPipePlural(string text) =>
        text.Contains('|')
        && Message.Parse(text, MessageSyntax.VueI18n).Variants is { Count: > 1 and <= 6 } variants
        && (variants[^1].Contains("{n}", StringComparison.Ordinal)
            || variants[^1].Contains("{count}", StringComparison.Ordinal)
            || variants[^1].AsSpan().CommonPrefixLength(variants[^2]) >= 3);
}
