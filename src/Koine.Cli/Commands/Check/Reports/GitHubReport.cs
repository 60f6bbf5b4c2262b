using System.Text;
using Koine.Checks;

namespace Koine.Cli.Commands;

/// <summary>Findings as the workflow commands that GitHub Actions turns into annotations.</summary>
internal static class GitHubReport
{
    public static byte[] Render(List<Finding> findings)
    {
        // GitHub takes paths from the root of the checkout, whatever folder the step runs in.
        var root = Environment.GetEnvironmentVariable("GITHUB_WORKSPACE") is { Length: > 0 } workspace ? workspace : ".";
        var report = new StringBuilder();
        foreach (var finding in findings)
        {
            var level = finding.Severity == DiagnosticSeverity.Info ? "notice" : TextReport.NameOf(finding.Severity);
            var file = Path.GetRelativePath(root, finding.File ?? ".").Replace('\\', '/');
            var place = $"line={Math.Max(1, finding.Span.Line)},col={Math.Max(1, finding.Span.Column)}";
            var line = $"::{level} file={EscapeProperty(file)},{place},title={EscapeProperty(finding.Rule)}::{Escape(finding.Message)}\n";
            report.Append(line);
        }

        return Encoding.UTF8.GetBytes(report.ToString());
    }

    // A line break in a translator's text must not begin a command of its own.
    private static string Escape(string text) => Terminal.Printable(text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A"));

    private static string EscapeProperty(string text) => Escape(text).Replace(":", "%3A").Replace(",", "%2C");
}
