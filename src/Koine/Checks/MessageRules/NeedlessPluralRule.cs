namespace Koine.Checks;

internal sealed class NeedlessPluralRule()
    : MessageRule("needless-plural", DiagnosticSeverity.Info, "A message has a plural form that its language never shows.")
{
    public override IEnumerable<Fault> Check(CheckedMessage message)
    {
        if (message.Entry.Plurals is not { } plurals || message.Texts.IsPiped)
        {
            yield break;
        }

        if (plurals.Forms is not null)
        {
            if (plurals.SurplusForms.Any())
            {
                yield return new Fault(
                    $"The header's Plural-Forms allows {plurals.Numbering!.Rule.Count}, so later forms are never shown.");
            }
        }
        else if (message.Language is { } language && PluralRules.AreKnownFor(language))
        {
            // i18next and Rails show "zero" for 0 in any language.
            var shown = (message.Entry.IsOrdinal ? PluralRules.Ordinal(language) : PluralRules.Cardinal(language)).Categories;
            foreach (var category in plurals.Categories.Except([PluralCategory.Zero, .. shown]))
            {
                yield return new Fault($"The form '{category.ToKeyword()}' is never shown in {language}. It can be removed.");
            }
        }
    }
}
