namespace Koine.Checks;

internal sealed class IcuSyntaxRule() : MessageRule("icu-syntax", DiagnosticSeverity.Error, "An ICU message is malformed.")
{
    public override IEnumerable<Fault> Check(CheckedMessage message)
    {
        foreach (var form in message.Forms)
        {
            // A fault that the source has too is reported there.
            if (message.Syntax == MessageSyntax.Icu && form.Own.Error is { } error && form.Original?.Error is null)
            {
                yield return new Fault(error.Message);
            }
        }
    }
}
