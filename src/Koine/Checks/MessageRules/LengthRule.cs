using System.Globalization;

namespace Koine.Checks;

internal sealed class LengthRule()
    : MessageRule("length", DiagnosticSeverity.Error, "A text is longer than its limit, or far longer than its source.")
{
    private const string Flag = "max-length:";

    // "OK" may well become a phrase.
    private const int AllowanceForShortTexts = 40;

    public override IEnumerable<Fault> Check(CheckedMessage message)
    {
        var limit = LimitOf(message);
        foreach (var form in message.Forms)
        {
            if (form.Text.Length > limit && new StringInfo(form.Text).LengthInTextElements is var length && length > limit)
            {
                yield return new Fault($"{form.Subject} has {length} characters, and the limit is {limit}. Shorten it.");
            }
            else if (form.Source is { Length: > 0 } source && IsFarLonger(form, source, message.Options.MaxLengthRatio))
            {
                yield return Fault.Doubtful(
                    $"{form.Subject} is {form.Text.Length / source.Length} times as long as its source. See that it belongs here.");
            }
        }
    }

    private static int? LimitOf(CheckedMessage message)
    {
        foreach (var flag in message.Entry.HasFlags ? message.Entry.Flags : [])
        {
            if (flag.StartsWith(Flag, StringComparison.Ordinal)
                && int.TryParse(flag.AsSpan(Flag.Length), CultureInfo.InvariantCulture, out var limit))
            {
                return limit;
            }
        }

        return message.Options.MaxLength;
    }

    // A Chinese or Japanese character says about as much as three letters.
    private static bool IsFarLonger(CheckedForm form, string source, double ratio) =>
        form.Text.Length > source.Length + AllowanceForShortTexts
        && form.Own.Prose.AsSpan().Trim().Length > ratio * source.Sum(character => character >= '\u2E80' ? 3 : 1);
}
