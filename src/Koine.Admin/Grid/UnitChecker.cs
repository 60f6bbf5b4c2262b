using Koine.Admin.Exchange;
using Koine.Checks;
using Microsoft.Extensions.Options;

namespace Koine.Admin.Grid;

/// <summary>Runs the checks of <c>koine check</c> on units.</summary>
internal sealed class UnitChecker(IOptions<KoineAdminOptions> options)
{
    private readonly Checker _checker = new(options.Value.Checks);

    /// <summary>The names of the rules that can make a text fail.</summary>
    public IEnumerable<string> Rules => _checker.Rules
        .Where(rule => rule is MessageRule && _checker.SeverityOf(rule) == DiagnosticSeverity.Error)
        .Select(rule => rule.Name)
        .Order();

    /// <summary>The errors and warnings about a text for a unit, whether or not it has been saved.</summary>
    public IReadOnlyList<Finding> Check(Unit unit, UnitText? text, Language language, Language sourceLanguage)
    {
        if (text is null)
        {
            return [];
        }

        var entry = UnitEntries.ToEntry(unit, text, withSource: language != sourceLanguage);
        if (unit.MaxLength is { } limit)
        {
            entry.Flags.Add(FormattableString.Invariant($"max-length:{limit}"));
        }

        return [.. _checker.CheckMessage(entry, language, sourceLanguage).Where(finding => finding.Severity != DiagnosticSeverity.Info)];
    }

    public IEnumerable<string> FailedRules(Unit unit, Language language, Language sourceLanguage) =>
        Check(unit, unit[language].Text, language, sourceLanguage)
            .Where(finding => finding.Severity == DiagnosticSeverity.Error)
            .Select(finding => finding.Rule)
            .Distinct();
}
