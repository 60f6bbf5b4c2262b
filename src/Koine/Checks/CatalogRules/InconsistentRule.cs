namespace Koine.Checks;

internal sealed class InconsistentRule()
    : CatalogRule("inconsistent", DiagnosticSeverity.Warning, "One source text is translated in two ways.")
{
    public override IEnumerable<Fault> Check(CheckedCatalog catalog)
    {
        var firsts = new Dictionary<MessageKey, CheckedMessage>();
        foreach (var message in catalog.Messages)
        {
            if (message is not { Forms: [{ Source: { Length: > 0 } source, Text.Length: > 0 } form], Entry.IsFuzzy: false })
            {
                continue;
            }

            // A context exists to allow another translation.
            var meaning = new MessageKey(source, message.Entry.Key.Context);
            if (firsts.TryAdd(meaning, message) || firsts[meaning].Forms[0].Text.AsSpan().Trim().SequenceEqual(form.Text.AsSpan().Trim()))
            {
                continue;
            }

            var first = firsts[meaning];
            yield return new Fault(
                $"{Phrases.Quote(source)} is {Phrases.Quote(form.Text)} here, but {Phrases.Quote(first.Forms[0].Text)} under "
                + $"{Phrases.Quote(first.Entry.Key.Name)}. Choose one, unless the meanings differ.")
            {
                Key = message.Entry.Key,
                Span = message.Entry.TranslationLocation,

                // A single word, such as "Open", often has two meanings.
                AtMost = source.AsSpan().Trim().Contains(' ') ? DiagnosticSeverity.Warning : DiagnosticSeverity.Info,
            };
        }
    }
}
