namespace Koine.Checks;

internal sealed class UntrimmedRule()
    : MessageRule("untrimmed", DiagnosticSeverity.Warning, "A text begins or ends with white space, unlike its source.")
{
    // No-break and ideographic spaces are typography, and nobody types them by accident.
    private static readonly char[] Spaces = [' ', '\t', '\r', '\n'];

    public override IEnumerable<Fault> Check(CheckedMessage message)
    {
        foreach (var form in message.Forms)
        {
            if (string.IsNullOrWhiteSpace(form.Text) || message.IsFromCode)
            {
                continue;
            }

            var atStart = StartsWithSpace(form.Text) && !StartsWithSpace(form.Source);
            var atEnd = EndsWithSpace(form.Text) && !EndsWithSpace(form.Source);
            if (atStart || atEnd)
            {
                // Code may join a source text to another, so only a translation is safe to trim.
                var where = atStart && atEnd ? "begins and ends" : atStart ? "begins" : "ends";
                yield return new Fault($"{form.Subject} {where} with white space. Remove it.")
                {
                    Fix = form.Source is null ? null : text => Trim(text, atStart, atEnd),
                };
            }
            else if ((form.Source is ['\n', ..] && !StartsWithSpace(form.Text)) || (form.Source is [.., '\n'] && !EndsWithSpace(form.Text)))
            {
                yield return new Fault($"{form.Subject} lacks the line break that the source begins or ends with. Add it.");
            }
        }
    }

    private static bool StartsWithSpace(string? text) => text is [' ' or '\t' or '\r' or '\n', ..];

    private static bool EndsWithSpace(string? text) => text is [.., ' ' or '\t' or '\r' or '\n'];

    private static string Trim(string text, bool atStart, bool atEnd)
    {
        var trimmed = atStart ? text.TrimStart(Spaces) : text;
        return atEnd ? trimmed.TrimEnd(Spaces) : trimmed;
    }
}
