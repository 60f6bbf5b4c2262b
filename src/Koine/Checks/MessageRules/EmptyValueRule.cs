namespace Koine.Checks;

internal sealed class EmptyValueRule() : MessageRule("empty-value", DiagnosticSeverity.Error, "A text is empty or only white space.")
{
    public override IEnumerable<Fault> Check(CheckedMessage message)
    {
        foreach (var form in message.Forms)
        {
            // An empty variant between pipes is how vue-i18n shows nothing for zero.
            if (!string.IsNullOrWhiteSpace(form.Text) || message.IsFromCode || message.Texts.IsPiped)
            {
                continue;
            }

            if (form.Source is null)
            {
                yield return Fault.Doubtful($"{form.Subject} is empty. Write it, or remove the key.");
            }
            else if (!string.IsNullOrWhiteSpace(form.Source))
            {
                yield return new Fault($"{form.Subject} is empty, so users see nothing. Translate it, or remove it to fall back.");
            }
        }
    }
}
