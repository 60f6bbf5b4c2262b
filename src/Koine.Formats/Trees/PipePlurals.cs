using static Koine.PluralCategory;

namespace Koine.Formats.Trees;

/// <summary>vue-i18n's plurals, whose meaning depends on how many forms there are.</summary>
internal static class PipePlurals
{
    /// <summary>The forms of a text; null if it has no pipes, or a number of them that means nothing in the language.</summary>
    public static PluralTexts? Parse(string text, Language? language)
    {
        var forms = Split(text);
        var counting = PluralLayout.NeededCategories(language, isOrdinal: false);
        IReadOnlyList<PluralCategory>? categories = forms.Count switch
        {
            1 => null,
            2 => [One, Other],
            3 => [Zero, One, Other],
            _ when forms.Count == counting.Count => counting,
            _ when forms.Count == counting.Count + 1 && counting[0] != Zero => [Zero, .. counting],
            _ => null,
        };
        return categories is null ? null : new PluralTexts(categories.Zip(forms, (category, form) => (category, form.Trim())));
    }

    public static string Format(CatalogEntry entry, Language? language, WriteReport report)
    {
        var plurals = entry.Plurals!;
        if (!plurals.HasText)
        {
            // vue-i18n refuses a message with an empty form.
            return "";
        }

        var categories = Slots(plurals, language);
        var forms = categories.Select(category => TextFor(category, plurals, language)).ToList();
        if (plurals.Texts.Any(text => !forms.Contains(text)))
        {
            report.Drop("plural forms", entry.Key, "vue-i18n has no position for them");
        }

        return string.Join(" | ", forms.Select(form => string.Join("{'|'}", Split(form))));
    }

    private static IReadOnlyList<PluralCategory> Slots(PluralTexts plurals, Language? language)
    {
        var counting = PluralLayout.NeededCategories(language, isOrdinal: false);
        if (counting.Count <= 2
            || plurals.Categories.All(category => category is Zero or One or Other) && plurals.Forms is not { Count: > 2 })
        {
            return plurals[Zero] is not null ? [Zero, One, Other] : plurals.Categories.SequenceEqual([Other]) ? [Other] : [One, Other];
        }

        // Three forms would mean zero, one and other, so such languages get a form for zero in front, as vue-i18n's guide shows.
        return counting[0] != Zero && (counting.Count == 3 || plurals[Zero] is not null) ? [Zero, .. counting] : counting;
    }

    private static string TextFor(PluralCategory category, PluralTexts plurals, Language? language) =>
        plurals[category]
        ?? plurals.Resolve(category == Zero && language is not null ? PluralRules.Cardinal(language).Select(0) : category)
        ?? "";

    // A pipe inside braces, as in {'|'}, is text.
    private static List<string> Split(string text)
    {
        var forms = new List<string>();
        var start = 0;
        var lastClosing = text.LastIndexOf('}');
        for (var index = 0; index < text.Length; index++)
        {
            if (text[index] == '{' && index < lastClosing)
            {
                index = text.IndexOf('}', index);
            }
            else if (text[index] == '|')
            {
                forms.Add(text[start..index]);
                start = index + 1;
            }
        }

        forms.Add(text[start..]);
        return forms;
    }
}
