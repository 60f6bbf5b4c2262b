using System.Text.RegularExpressions;
using Koine.Checks;

namespace Koine.MachineTranslation;

/// <summary>
/// Decides whether a machine changed more than words. It is stricter than the checks that a person gets: nobody may be there to
/// look at a link whose address has changed.
/// </summary>
internal static partial class OutputGuard
{
    private static readonly Checker Checker = new();
    private static readonly string[] Rules = ["placeholders", "markup", "unsafe-markup", "icu-syntax"];

    /// <summary>Why the output is rejected; null if it is not.</summary>
    public static string? FindFault(string source, string output, Language language, IEnumerable<string> flags)
    {
        if (string.IsNullOrWhiteSpace(output))
        {
            return "It gave no translation of this text.";
        }

        var entry = new CatalogEntry(new MessageKey("text")) { Source = source, Translation = output };
        foreach (var flag in flags)
        {
            entry.Flags.Add(flag);
        }

        var findings = Checker.CheckMessage(entry, language);
        return findings.FirstOrDefault(finding => finding.Severity == DiagnosticSeverity.Error && Rules.Contains(finding.Rule))?.Message
            ?? CompareCode(source, output);
    }

    /// <summary>The placeholders, tags and addresses of a text, each as it is written.</summary>
    public static List<string> TokensOf(string text) =>
    [
        .. TextPieces.Of(text)
            .Where(piece => piece.IsCode)
            .SelectMany(piece => Token().Matches(piece.Text))
            .Select(match => match.Value.TrimEnd('.', ',', ':', ';', '!', '?', ')'))
            .Where(token => token.Length > 0),
    ];

    private static string? CompareCode(string source, string output)
    {
        // Languages differ in how many branches an ICU message has, so there the checker alone can judge the braces.
        var isIcu = Message.DetectSyntax(source) == MessageSyntax.Icu;
        var kept = TokensOf(source).Where(token => !isIcu || IsTag(token) || IsAddress(token));
        foreach (var (token, count) in kept.CountBy(token => token))
        {
            if (output.AsSpan().Count(token) < (isIcu ? 1 : count))
            {
                return $"The translation lacks '{token}'.";
            }
        }

        // In a script without spaces, an address seems to run on into the next words.
        var added = TokensOf(output)
            .Select(token => IsAddress(token) ? string.Concat(token.TakeWhile(char.IsAscii)) : token)
            .Where(token => IsTag(token) || IsAddress(token) || (!isIcu && token is ['{', .., '}']))
            .CountBy(token => token)
            .FirstOrDefault(token => source.AsSpan().Count(token.Key) < (isIcu ? 1 : token.Value));
        return added.Key is null ? null : $"The translation has '{added.Key}' where the source does not.";
    }

    private static bool IsTag(string token) => token is ['<', .., '>'];

    private static bool IsAddress(string token) => !IsTag(token) && token.Contains("://", StringComparison.Ordinal);

    [GeneratedRegex("""<(?>"[^"]*"|'[^']*'|[^<>"'])*>|\{\{[^{}]*\}\}|\{[^{}]*\}|[^\s<{|]+""")]
    private static partial Regex Token();
}
