namespace Koine.Checks;

internal sealed class PlaceholderRule()
    : MessageRule("placeholders", DiagnosticSeverity.Error, "A translation lacks a placeholder of its source, or has one of its own.")
{
    public override IEnumerable<Fault> Check(CheckedMessage message)
    {
        foreach (var form in message.Forms)
        {
            if (form.Own.Error is { } error)
            {
                if (message.Syntax == MessageSyntax.DotNet && IsFormatted(message, form))
                {
                    yield return new Fault(error.Message);
                }
            }
            else if (form.Original is { Error: null } original && !string.IsNullOrWhiteSpace(form.Text) && original.Text.Length > 0)
            {
                if (CompareArguments(message, form, original) is { } fault)
                {
                    yield return message.Texts.Dialect.IsDoubtful ? fault with { AtMost = DiagnosticSeverity.Warning } : fault;
                }

                if (CompareCodes(form, original) is { } codeFault)
                {
                    yield return codeFault;
                }
            }
        }
    }

    // A stray brace only matters in a text that goes through string.Format.
    private static bool IsFormatted(CheckedMessage message, CheckedForm form) => form.Original is { } original
        ? original.Arguments.Count > 0
        : message.Texts.Dialect.IsDeclared || form.Text.Contains("{0", StringComparison.Ordinal);

    private static Fault? CompareArguments(CheckedMessage message, CheckedForm form, AnalyzedText original)
    {
        var own = form.Own.Arguments;
        if (own.Count == 0 && original.Arguments.Count == 0 && !message.Original!.IsPlural)
        {
            return null;
        }

        var count = new CountArgument(message, form);
        var offered = message.Original!.Forms.SelectMany(text => text.Arguments).ToLookup(argument => argument.Name);
        var present = own.Select(argument => count.Canonical(argument.Name)).ToHashSet();
        var unknown = own.Where(argument => !offered.Contains(argument.Name) && !count.IsImplicit(argument.Name)).ToList();

        // An argument that only chooses a branch may go: Japanese has no plural to choose.
        var missing = original.Arguments
            .DistinctBy(argument => argument.Name)
            .Where(argument => !present.Contains(count.Canonical(argument.Name)) && original.Shows(argument.Name))
            .ToList();
        if (unknown.Count == 0 && count.MayOmit(missing))
        {
            return CompareTypes(message, form, offered) ?? count.CheckOmission(present);
        }

        var lacks = Phrases.List(missing.Select(original.Spell));
        var has = Phrases.List(unknown.Select(form.Own.Spell));
        return (missing.Count, unknown.Count) switch
        {
            (_, 0) => new Fault($"{form.Subject} lacks {lacks}. Add {(missing.Count == 1 ? "it" : "them")} as in the source."),
            (0, _) when count.MayAdd(unknown) =>
                Fault.Doubtful($"{form.Subject} has {has}, which the source lacks. See that code supplies it."),
            (0, _) => new Fault($"{form.Subject} has {has}, which the source lacks, so nothing will fill it in. Remove it."),
            _ => new Fault($"{form.Subject} has {has} where the source has {lacks}. Copy placeholders unchanged."),
        };
    }

    private static Fault? CompareTypes(CheckedMessage message, CheckedForm form, ILookup<string, Placeholder> offered)
    {
        foreach (var argument in message.Syntax == MessageSyntax.Printf ? form.Own.Arguments : [])
        {
            var expected = offered[argument.Name].ToList();
            if (expected.Count > 0 && !expected.Exists(other => TypeOf(other) == TypeOf(argument)))
            {
                var text = $"{form.Subject} has {form.Own.Spell(argument)} where the source has the type '{expected[0].Format}'. "
                    + "Keep the letter, and reorder arguments by number, as in %2$s.";

                // Python shows any value as %s.
                return argument.Format == "s" && message.Entry.Flags.Contains("python-format") ? Fault.Doubtful(text) : new Fault(text);
            }
        }

        return null;
    }

    private static char TypeOf(Placeholder argument) => argument.Format![^1] switch
    {
        'd' or 'i' or 'o' or 'u' or 'x' or 'X' or '*' or '>' => 'd',
        'e' or 'E' or 'f' or 'F' or 'g' or 'G' or 'a' or 'A' => 'f',
        'r' => 's',
        var other => other,
    };

    private static Fault? CompareCodes(CheckedForm form, AnalyzedText original)
    {
        if (form.Own.Tags.Count + original.Tags.Count == 0)
        {
            return null;
        }

        static List<Tag> OnlyIn(AnalyzedText text, AnalyzedText other)
        {
            var others = other.Tags.Where(InlineCodes.IsCode).Select(InlineCodes.NameOf);
            return [.. text.Tags.Where(InlineCodes.IsCode).ExceptBy(others, InlineCodes.NameOf)];
        }

        var missing = OnlyIn(original, form.Own);
        var unknown = OnlyIn(form.Own, original);
        if (missing.Count + unknown.Count == 0)
        {
            return null;
        }

        var names = Phrases.List((missing.Count > 0 ? missing : unknown).Select(InlineCodes.NameOf));
        var fault = missing.Count > 0
            ? $"{form.Subject} lacks the inline code {names}. Copy it from the source."
            : $"{form.Subject} has the inline code {names}, which the source lacks. Use the source's codes.";
        return missing.Concat(unknown).Any(InlineCodes.IsVital) ? new Fault(fault) : Fault.Doubtful(fault);
    }
}
