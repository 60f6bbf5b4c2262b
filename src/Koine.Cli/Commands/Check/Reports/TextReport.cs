using System.Text;
using Koine.Checks;
using Koine.Formats;
using Koine.Formats.Text;

namespace Koine.Cli.Commands;

/// <summary>Findings for people: each with the line that it is about.</summary>
internal static class TextReport
{
    private const int MaxExcerptLength = 120;

    /// <summary>Renders findings that are in order of their files.</summary>
    public static byte[] Render(List<Finding> findings, bool usesColour)
    {
        var report = new StringBuilder();
        SourceText? source = null;
        foreach (var finding in findings)
        {
            var place = Terminal.Printable(finding.File ?? "koine") + (finding.Span.IsKnown ? $":{finding.Span}:" : ":");
            var label = NameOf(finding.Severity) + ":";
            var colour = finding.Severity switch { DiagnosticSeverity.Error => 31, DiagnosticSeverity.Warning => 33, _ => 36 };
            report.Append(usesColour ? $"\e[1m{place}\e[0m \e[{colour}m{label}\e[0m" : $"{place} {label}");
            report.Append(' ').Append(Terminal.Printable(finding.Message)).Append(" [").Append(finding.Rule).Append("]\n");
            if (finding is { Span.IsKnown: true, File: { } file })
            {
                source = source?.Name == file ? source : Load(file);
                AppendExcerpt(report, source, finding.Span);
            }
        }

        return Encoding.UTF8.GetBytes(report.ToString());
    }

    public static string Summarize(List<Finding> findings, int accepted, int catalogs, bool showsInfo)
    {
        int CountOf(DiagnosticSeverity severity) => findings.Count(finding => finding.Severity == severity);

        var errors = Wording.Count(CountOf(DiagnosticSeverity.Error), "error");
        var warnings = Wording.Count(CountOf(DiagnosticSeverity.Warning), "warning");
        var hints = CountOf(DiagnosticSeverity.Info);
        var fixable = findings.Count(Fixer.CanFix);
        return $"{errors} and {warnings} after checking {Wording.Count(catalogs, "catalog")}"
            + (hints == 0 ? "" : $"; {hints} for information{(showsInfo ? "" : " (see --verbose)")}")
            + (accepted == 0 ? "" : $"; {accepted} in the baseline")
            + (fixable == 0 ? "" : $"; --fix can mend {fixable}");
    }

    public static void WriteRules(TextWriter output, Checker checker)
    {
        var width = checker.Rules.Max(rule => rule.Name.Length);
        foreach (var rule in checker.Rules)
        {
            var severity = checker.SeverityOf(rule) is { } on ? NameOf(on) : "off";
            output.WriteLine($"{rule.Name.PadRight(width)}  {severity,-7}  {rule.Description}");
        }
    }

    public static string NameOf(DiagnosticSeverity severity) => severity switch
    {
        DiagnosticSeverity.Error => "error",
        DiagnosticSeverity.Warning => "warning",
        _ => "info",
    };

    private static SourceText Load(string path)
    {
        CatalogInput? input = null;
        try
        {
            input = CatalogFile.Open(path);
            return TextDecoder.Decode(input, ReadOptions.Default);
        }
        catch (CatalogException)
        {
            // A legacy charset shows well enough to find the place.
            return SourceText.New(input is null ? "" : Encoding.UTF8.GetString(input.Content.Span), path);
        }
    }

    private static void AppendExcerpt(StringBuilder report, SourceText source, FileSpan span)
    {
        // Of a minified file's one line, only the part around the fault is shown.
        var position = source.Offset(span.Line, span.Column);
        var lineStart = source.LineStart(position);
        var start = position - lineStart > MaxExcerptLength / 2 ? position - (MaxExcerptLength / 2) : lineStart;
        var window = source.Text.AsSpan(start, Math.Min(MaxExcerptLength + 1, source.Text.Length - start));
        var shown = window.IndexOfAny('\r', '\n') is >= 0 and var end ? window[..end] : window;
        if (shown.IsWhiteSpace())
        {
            return;
        }

        var before = (start > lineStart ? "…" : "") + Clean(shown[..Math.Min(position - start, shown.Length)]);
        var rest = shown[Math.Min(position - start, shown.Length)..];
        var number = $"{span.Line,6} | ";
        report.Append(number).Append(before).Append(Clean(rest)).Append(shown.Length > MaxExcerptLength ? "…\n" : "\n");
        report.Append(' ', number.Length - 2).Append("| ").Append(' ', before.Length + before.Count(IsWide)).Append("^\n");
    }

    private static string Clean(ReadOnlySpan<char> text) => Terminal.Printable(text.ToString().Replace("\t", "    "));

    private static bool IsWide(char character) => character is (>= '\u2E80' and <= '\uD7A3') or (>= '\uFF01' and <= '\uFF60');
}
