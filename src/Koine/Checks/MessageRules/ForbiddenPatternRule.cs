namespace Koine.Checks;

internal sealed class ForbiddenPatternRule(CheckOptions options)
    : MessageRule("forbidden-pattern", DiagnosticSeverity.Error, "A text matches a pattern that the settings forbid in its language.")
{
    private readonly UserPattern[] _patterns =
        [.. options.ForbiddenPatterns.Select(forbidden => new UserPattern(forbidden.Pattern, options.Limits, !forbidden.IsCaseSensitive))];

    public override IEnumerable<Fault> Check(CheckedMessage message)
    {
        for (var index = 0; index < _patterns.Length; index++)
        {
            var forbidden = message.Options.ForbiddenPatterns[index];
            if (!Applies(forbidden.Language, message.Language) || Wildcard.MatchesAny(forbidden.ExemptKeys, message.Entry.Key.Name))
            {
                continue;
            }

            foreach (var form in message.Forms)
            {
                var match = _patterns[index].Match(form.Text);
                if (match is not { Success: false })
                {
                    yield return match is null
                        ? _patterns[index].Timeout
                        : new Fault(
                            $"{form.Subject} has {Phrases.Quote(match.Value)}. "
                            + $"{forbidden.Message ?? $"The pattern {forbidden.Pattern} forbids it."}");
                    break;
                }
            }
        }
    }

    private static bool Applies(Language? wanted, Language? language) =>
        wanted is null || wanted == language || (language is not null && language.Parents.Contains(wanted));
}
