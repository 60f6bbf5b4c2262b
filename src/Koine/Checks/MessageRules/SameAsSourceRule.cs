namespace Koine.Checks;

internal sealed class SameAsSourceRule()
    : MessageRule("same-as-source", DiagnosticSeverity.Warning, "A translation is a copy of its source.")
{
    public override IEnumerable<Fault> Check(CheckedMessage message)
    {
        var form = message.Forms[^1];
        if (form.Text != form.Source || message.Language?.Code == (message.SourceLanguage?.Code ?? "en"))
        {
            yield break;
        }

        // "Status" and "Google Chat" are the same in many languages. A phrase with a word in lower case rarely is.
        var words = Phrases.Words(form.Own.Prose);
        if (words.Exists(word => word.Any(char.IsLower)) && message.Entry.State != TranslationState.Approved)
        {
            var isPhrase = words.Count > 1 && words.Exists(word => !word.Any(char.IsUpper));
            yield return new Fault("The translation is the same as the source. Translate it, unless it is a name.")
            {
                AtMost = isPhrase ? DiagnosticSeverity.Warning : DiagnosticSeverity.Info,
            };
        }
    }
}
