using System.Globalization;

namespace Koine.Workbooks.Flow;

/// <summary>How Excel matches a text that is sought against one that is searched.</summary>
internal static class Criteria
{
    /// <summary>The comparison operator that a criterion starts with, if any.</summary>
    public static string OperatorOf(string criterion) => criterion switch
    {
        ['<', '>' or '=', ..] or ['>', '=', ..] => criterion[..2],
        ['<' or '>' or '=', ..] => criterion[..1],
        _ => "",
    };

    /// <summary>Whether seeking this text in this manner is more than a test for equality.</summary>
    public static bool IsPattern(string sought, Roles manner) =>
        manner.HasFlag(Roles.Part)
        || (manner.HasFlag(Roles.Pattern) && sought.AsSpan().ContainsAny("*?~"))
        || (manner.HasFlag(Roles.Criterion) && OperatorOf(sought).Length > 0);

    /// <summary>The manners, of those given, in which a text matches.</summary>
    public static Roles Matches(string sought, string text, Roles manner)
    {
        var matches = manner.HasFlag(Roles.Pattern) && MatchesPattern(sought, text) ? Roles.Pattern : Roles.None;
        matches |= manner.HasFlag(Roles.Criterion) && MatchesCriterion(sought, text) ? Roles.Criterion : Roles.None;
        if (manner.HasFlag(Roles.Part))
        {
            matches |= MatchesPattern($"*{sought}*", text) ? Roles.Part : Roles.None;
            matches |= manner.HasFlag(Roles.Exact) && text.Contains(sought, StringComparison.Ordinal) ? Roles.Exact : Roles.None;
        }

        return matches;
    }

    /// <summary>Whether Excel could turn a text into a number, a date or a Boolean.</summary>
    public static bool ReadsAsNumber(string text) =>
        bool.TryParse(text, out _)
        || (text.Length <= 40 && text.AsSpan().ContainsAnyInRange('0', '9') && (!text.Any(char.IsLetter)
            || double.TryParse(text, CultureInfo.InvariantCulture, out _)
            || DateTime.TryParse(text, CultureInfo.InvariantCulture, out _)));

    /// <summary>Matches <c>*</c> and <c>?</c> in any letter case; <c>~</c> takes the next character literally.</summary>
    public static bool MatchesPattern(string pattern, string text)
    {
        var (inPattern, inText) = (0, 0);
        var (afterStar, starEnd) = (-1, 0);
        while (inText < text.Length)
        {
            var rest = pattern.AsSpan(inPattern);
            var length = rest is ['~', '*' or '?' or '~', ..] ? 2 : 1;
            if (rest is ['*', ..])
            {
                (afterStar, starEnd) = (++inPattern, inText);
            }
            else if (rest is ['?', ..] || (!rest.IsEmpty && char.ToUpperInvariant(rest[length - 1]) == char.ToUpperInvariant(text[inText])))
            {
                inPattern += length;
                inText++;
            }
            else if (afterStar >= 0)
            {
                (inPattern, inText) = (afterStar, ++starEnd);
            }
            else
            {
                return false;
            }
        }

        return !pattern.AsSpan(inPattern).ContainsAnyExcept('*');
    }

    private static bool MatchesCriterion(string criterion, string text)
    {
        var comparison = OperatorOf(criterion);
        var operand = criterion[comparison.Length..];
        if (comparison is "" or "=" or "<>")
        {
            return MatchesPattern(operand, text) != (comparison == "<>");
        }

        var order = CultureInfo.InvariantCulture.CompareInfo.Compare(text, operand, CompareOptions.IgnoreCase);
        return !ReadsAsNumber(operand) && (order == 0 ? comparison.EndsWith('=') : (order < 0) == comparison.StartsWith('<'));
    }
}
