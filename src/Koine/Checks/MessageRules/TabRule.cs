namespace Koine.Checks;

internal sealed class TabRule() : MessageRule("tab", DiagnosticSeverity.Warning, "A text holds a tab, unlike its source.")
{
    public override IEnumerable<Fault> Check(CheckedMessage message)
    {
        foreach (var form in message.Forms)
        {
            if (form.Text.Contains('\t') && form.Source?.Contains('\t') != true && !message.IsFromCode)
            {
                yield return new Fault($"{form.Subject} holds a tab. Use a space.")
                {
                    Fix = form.Source is null ? null : text => text.Replace('\t', ' '),
                };
            }
        }
    }
}
