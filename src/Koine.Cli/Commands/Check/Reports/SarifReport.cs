using System.Text.Json.Nodes;
using Koine.Checks;

namespace Koine.Cli.Commands;

/// <summary>Findings as SARIF 2.1.0, which code scanning services and editors read.</summary>
internal static class SarifReport
{
    public static byte[] Render(List<Finding> findings, Checker checker)
    {
        var rules = checker.Rules.Select(rule => rule.Name).ToList();
        var driver = new JsonObject
        {
            ["name"] = "koine",
            ["version"] = typeof(Checker).Assembly.GetName().Version!.ToString(3),
            ["rules"] = new JsonArray([.. checker.Rules.Select(rule => Describe(rule, checker))]),
        };
        var run = new JsonObject
        {
            ["tool"] = new JsonObject { ["driver"] = driver },
            ["columnKind"] = "utf16CodeUnits",
            ["results"] = new JsonArray([.. findings.Select(finding => Describe(finding, rules.IndexOf(finding.Rule)))]),
        };
        var log = new JsonObject
        {
            ["$schema"] = "https://json.schemastore.org/sarif-2.1.0.json",
            ["version"] = "2.1.0",
            ["runs"] = new JsonArray(run),
        };
        return JsonReport.Write(json => log.WriteTo(json));
    }

    private static JsonObject Describe(CheckRule rule, Checker checker) => new()
    {
        ["id"] = rule.Name,
        ["shortDescription"] = new JsonObject { ["text"] = Escape(rule.Description) },
        ["defaultConfiguration"] = new JsonObject { ["enabled"] = checker.IsOn(rule), ["level"] = LevelOf(checker.SeverityOf(rule)) },
    };

    private static JsonObject Describe(Finding finding, int ruleIndex)
    {
        var span = finding.Span.IsKnown ? finding.Span : new FileSpan(1, 1);
        var location = new JsonObject
        {
            ["artifactLocation"] = new JsonObject { ["uri"] = UriOf(finding.File ?? "") },
            ["region"] = new JsonObject
            {
                ["startLine"] = span.Line,
                ["startColumn"] = span.Column,
                ["endLine"] = span.EndLine,
                ["endColumn"] = span.EndColumn,
            },
        };
        return new JsonObject
        {
            ["ruleId"] = finding.Rule,
            ["ruleIndex"] = ruleIndex,
            ["level"] = LevelOf(finding.Severity),
            ["message"] = new JsonObject { ["text"] = Escape(finding.Message) },
            ["locations"] = new JsonArray(new JsonObject { ["physicalLocation"] = location }),
        };
    }

    // In a SARIF message, {0} is a place for an argument and [text](target) is a link. A translator's text must be neither.
    private static string Escape(string text)
    {
        text = text.Replace("{", "{{").Replace("}", "}}");
        return text.Contains("](", StringComparison.Ordinal) ? text.Replace(@"\", @"\\").Replace("[", @"\[").Replace("]", @"\]") : text;
    }

    private static string UriOf(string path) =>
        Path.IsPathRooted(path)
            ? new Uri(path).AbsoluteUri
            : string.Join('/', path.Split('/', Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));

    private static string LevelOf(DiagnosticSeverity? severity) => severity switch
    {
        DiagnosticSeverity.Error => "error",
        DiagnosticSeverity.Warning => "warning",
        DiagnosticSeverity.Info => "note",
        _ => "none",
    };
}
