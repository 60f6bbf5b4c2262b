namespace Koine.Checks;

internal sealed class MarkupRule() : MessageRule("markup", DiagnosticSeverity.Error, "Tags are unbalanced, or differ from the source's.")
{
    public override IEnumerable<Fault> Check(CheckedMessage message)
    {
        foreach (var form in message.Forms)
        {
            if (form.Own.Tags.Count + (form.Original?.Tags.Count ?? 0) == 0 || string.IsNullOrWhiteSpace(form.Text))
            {
                continue;
            }

            var own = new Markup(form.Own, form.Original);
            var original = form.Original is null ? null : new Markup(form.Original, null);

            // A fault that the source has too is reported there.
            if (own.Imbalance is { } imbalance && original?.Imbalance is null)
            {
                // A source without any closing tag, in code that escapes it, may be telling its reader about a tag.
                var mayBeQuoted = original is null && !form.Own.Tags.Any(tag => tag.IsClosing) && message.IsFromCode;
                yield return mayBeQuoted ? Fault.Doubtful($"{form.Subject} {imbalance}") : new Fault($"{form.Subject} {imbalance}");
            }
            else if (original is not null && form.Source != "" && Compare(message, form, own, original) is { } fault)
            {
                yield return original.Imbalance is null ? fault : fault with { AtMost = DiagnosticSeverity.Warning };
            }
        }
    }

    private static Fault? Compare(CheckedMessage message, CheckedForm form, Markup own, Markup original)
    {
        // A singular may have the tags of the source's plural, as Russian's "one" does to set off its number.
        var allowed = message.Original!.Forms.SelectMany(text => new Markup(text, null).Elements);
        var lacks = Spell(original.Elements.Except(own.Elements));
        var has = Spell(own.Elements.Except(allowed));
        if (lacks.Length + has.Length > 0)
        {
            return new Fault((lacks, has) switch
            {
                (_, "") => $"{form.Subject} lacks the source's {lacks}. Add the tags around the matching words.",
                ("", _) => $"{form.Subject} has {has}, which the source lacks. Use the source's tags alone.",
                _ => $"{form.Subject} has {has} where the source has {lacks}. Copy the names of tags unchanged.",
            });
        }

        // The branches of an ICU message repeat their tags, and languages differ in how many branches they have.
        var counts = original.Elements.CountBy(name => name).ToDictionary();
        var uneven = Spell(
            own.Elements.CountBy(name => name)
                .Where(tag => counts.GetValueOrDefault(tag.Key, tag.Value) != tag.Value)
                .Select(tag => tag.Key));
        return uneven.Length == 0 || form.Original!.Arguments.Any(argument => argument.Selectors.Count > 0)
            ? null
            : Fault.Doubtful($"{form.Subject} does not have {uneven} as often as the source. See whether a part is missing.");
    }

    private static string Spell(IEnumerable<string> names) => Phrases.List(names.Select(name => $"<{name}>"));
}
