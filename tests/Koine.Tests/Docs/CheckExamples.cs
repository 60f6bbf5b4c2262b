using Koine.Checks;

namespace Koine.Tests.Docs;

public class CheckExamples
{
    [Fact]
    public void Checking_one_text()
    {
        var checker = new Checker();
        var findings = checker.CheckText("Hello, {name}!", "Hallo, {Name}!", Language.Parse("de"));
        // placeholders: The translation has {Name} where the source has {name}. Copy placeholders unchanged.

        Assert.Equal(
            "placeholders: The translation has {Name} where the source has {name}. Copy placeholders unchanged.",
            $"{Assert.Single(findings).Rule}: {findings[0].Message}");
    }

    [Fact]
    public void Adding_a_rule()
    {
        var checker = new Checker(new CheckOptions { Rules = [new EllipsisRule()] });

        var finding = Assert.Single(checker.CheckText("Open…", "Öffnen...", Language.Parse("de")));
        Assert.Equal(("ellipsis", "Öffnen…"), (finding.Rule, finding.Fix("Öffnen...")));
    }

    public sealed class EllipsisRule() : MessageRule("ellipsis", DiagnosticSeverity.Warning, "A text has three dots for an ellipsis.")
    {
        public override IEnumerable<Fault> Check(CheckedMessage message)
        {
            if (message.Forms.Any(form => form.Text.Contains("...")))
            {
                yield return new Fault("Write … for three dots.") { Fix = text => text.Replace("...", "…") };
            }
        }
    }

    [Fact]
    public void The_manual_lists_every_rule_with_its_severity()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/checks.md"));

        Assert.All(
            new Checker().Rules,
            rule => Assert.Contains($"| `{rule.Name}` | {rule.Severity?.ToString().ToLowerInvariant() ?? "off"} |", manual));
    }
}
