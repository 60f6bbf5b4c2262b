using Koine.Messages;

namespace Koine.Checks;

internal sealed class PluralFormsRule()
    : MessageRule("plural-forms", DiagnosticSeverity.Error, "A message lacks a plural form that its language needs.")
{
    /// <summary>Finds a gettext header that allows fewer forms than the language needs.</summary>
    public static Fault? CheckHeader(Catalog catalog)
    {
        if (catalog.Language is not { } language
            || catalog.Entries.FirstOrDefault(entry => entry.Plurals is { Forms: not null, HasText: true }) is not { } first
            || first.Plurals!.Numbering!.Rule.Count >= PluralRules.Cardinal(language).CountingCategories.Count)
        {
            return null;
        }

        return Fault.Doubtful($"The header's Plural-Forms has fewer forms than {language} needs. Use '{PluralForms.For(language)}'.");
    }

    public override IEnumerable<Fault> Check(CheckedMessage message)
    {
        var language = message.Language is { } known && message.Texts is { IsPlural: true } or { Dialect.Syntax: MessageSyntax.Icu }
            && PluralRules.AreKnownFor(known) ? known : null;
        return message.Entry.Plurals is { Forms: not null } numbered ? CheckNumbered(numbered)
            : language is null || message.IsFromCode ? []
            : message.Texts.IsPiped ? CheckPipes(message, language)
            : message.Entry.Plurals is { } named ? CheckNamed(named, RulesOf(language, message.Entry.IsOrdinal), language)
            : CheckIcu(message.Forms[0].Own, language);
    }

    private static PluralRules RulesOf(Language language, bool isOrdinal) =>
        isOrdinal ? PluralRules.Ordinal(language) : PluralRules.Cardinal(language);

    private static string Describe(List<PluralCategory> missing, PluralRules rules)
    {
        var forms = missing.Select(category => $"'{category.ToKeyword()}' (for {string.Join(", ", rules.Examples(category).Take(3))})");
        return $"the plural form{(missing.Count == 1 ? "" : "s")} {Phrases.List(forms)}";
    }

    // The header decides, and a form that no whole number selects may stay empty.
    private static IEnumerable<Fault> CheckNumbered(PluralTexts plurals)
    {
        var forms = plurals.Forms!;
        var rule = plurals.Numbering!.Rule;
        if (!plurals.HasText || (forms.Count >= rule.Count && !forms.Contains("")))
        {
            yield break;
        }

        var missing = Enumerable.Range(0, 200)
            .Select(number => (Number: number, Form: rule.Select(number)))
            .DistinctBy(sample => sample.Form)
            .Where(sample => sample.Form >= forms.Count || forms[sample.Form].Length == 0)
            .Select(sample => $"msgstr[{sample.Form}] (for {sample.Number})");
        if (Phrases.List(missing) is { Length: > 0 } list)
        {
            yield return new Fault($"The translation lacks {list}. Fill in each form that the header's Plural-Forms asks for.");
        }
    }

    private static IEnumerable<Fault> CheckNamed(PluralTexts plurals, PluralRules rules, Language language)
    {
        var missing = rules.CountingCategories.Where(category => plurals[category] is null).ToList();
        if (missing.Count > 0)
        {
            yield return new Fault($"The message lacks {Describe(missing, rules)}, which {language} needs.");
        }
    }

    // vue-i18n picks from two or three forms in any language until the application gives it a rule, so this can only be a hint.
    private static IEnumerable<Fault> CheckPipes(CheckedMessage message, Language language)
    {
        var needed = PluralRules.Cardinal(language).CountingCategories.Count;
        if (message.Forms.Count < needed && message.Original is { IsPlural: true } && message.Forms[^1].Own.Arguments.Count > 0)
        {
            yield return Fault.Doubtful($"The message has {message.Forms.Count} forms between pipes, and {language} needs {needed}.");
        }
    }

    private static IEnumerable<Fault> CheckIcu(AnalyzedText text, Language language)
    {
        foreach (var part in text.Parsed?.AllParts.OfType<ChoicePart>() ?? [])
        {
            // "other {#}" has no word that could agree with the number.
            var choice = part.Placeholder;
            var general = WordsOf(part.Branches[choice.Selectors.ToList().IndexOf("other")]);
            if (choice.Kind == PlaceholderKind.Select || !general.Any(char.IsLetter))
            {
                continue;
            }

            // Where whole numbers never select "other", as in Russian, that branch can stand in for "many".
            var rules = RulesOf(language, choice.Kind == PlaceholderKind.Ordinal);
            var missing = rules.CountingCategories.Where(category => !Covers(choice, category, rules)).ToList();
            if (!rules.CountingCategories.Contains(PluralCategory.Other))
            {
                missing.Remove(PluralCategory.Many);
            }

            if (missing.Count > 0)
            {
                // "other" is shown instead, which does no harm without the number, or in a wording such as "file(s)" that suits any.
                var suitsAny = general.AsSpan().ContainsAny('(', '/', ':') || part.Branches.Count(branch => WordsOf(branch) == general) > 1;
                var fault = $"{{{choice.Name}}} lacks {Describe(missing, rules)}, which {language} needs.";
                yield return text.Shows(choice.Name) && !suitsAny ? new Fault(fault) : Fault.Doubtful(fault);
            }
        }
    }

    private static string WordsOf(MessagePart[] branch) =>
        new AnalyzedText(string.Concat(branch.OfType<TextPart>().Select(part => part.Value)), default).Prose;

    private static bool Covers(Placeholder choice, PluralCategory category, PluralRules rules) =>
        choice.Selectors.Contains(category.ToKeyword())
        || rules.Examples(category).All(number => choice.Selectors.Contains(FormattableString.Invariant($"={number}")));
}
