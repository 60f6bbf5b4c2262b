namespace Koine.Formats.Gettext;

/// <summary>Numbers plural texts by the rule of the file that they are written to.</summary>
internal static class GettextPlurals
{
    /// <summary>The rule for a header that has none; null to leave it so.</summary>
    public static PluralForms? RuleToDeclare(Catalog catalog, bool isNewHeader)
    {
        var texts = new List<PluralTexts>();
        foreach (var entry in catalog.Entries)
        {
            // Forms that were read without a rule go back as they came.
            if (entry is { IsOrdinal: false, Plurals: { HasText: true } plurals }
                && (isNewHeader || plurals.Numbering is null || PluralForms.TryParse(plurals.Numbering.Header, out _)))
            {
                texts.Add(plurals);
            }
        }

        if (texts.Count == 0)
        {
            return isNewHeader && catalog.Language is not null ? PluralForms.For(catalog.Language) : null;
        }

        if (texts[0].Numbering is { } numbering && texts.TrueForAll(other => other.Numbering?.NumbersLike(numbering) == true))
        {
            return numbering.Rule;
        }

        if (catalog.Language is not { } language)
        {
            return PluralForms.Default;
        }

        var rules = PluralRules.Cardinal(language);
        var rare = rules.Categories.Except(rules.CountingCategories).ToList();
        return texts.Exists(plurals => rare.Exists(category => plurals[category] is not null))
            ? PluralForms.ForAllCategories(language)
            : PluralForms.For(language);
    }

    /// <summary>The forms of a plural entry, for a file that has no other place for a text that finds no form.</summary>
    public static PluralTexts NumberOrDrop(CatalogEntry entry, PluralNumbering numbering, WriteReport report)
    {
        var unplaced = new List<PluralCategory>();
        var numbered = Number(entry, numbering, unplaced, report);
        if (unplaced.Count > 0 && !entry.IsOrdinal)
        {
            // Text written for "one" and "other" alone serves a language with more forms through "other".
            var forms = numbered.Forms!.Select((form, index) =>
                form.Length == 0 && index < numbering.Rule.Count && unplaced.Contains(PluralCategory.Other)
                    ? entry.Plurals!.Resolve(numbering.Map.CategoryOf(index)) ?? ""
                    : form);
            numbered = new PluralTexts([.. forms], numbering);
        }

        if (unplaced.Exists(category => entry.Plurals![category] != numbered.Resolve(category)))
        {
            report.Drop("plural forms", entry.Key, $"the rule '{numbering.Rule}' has no form for them");
        }

        return numbered;
    }

    /// <summary>The forms of a plural entry. Categories whose text finds no form are added to <paramref name="unplaced"/>.</summary>
    public static PluralTexts Number(CatalogEntry entry, PluralNumbering numbering, List<PluralCategory> unplaced, WriteReport report)
    {
        var plurals = entry.Plurals;
        var keepsForms = plurals is { Numbering: not null } && !entry.IsOrdinal && plurals.Numbering.NumbersLike(numbering);
        if (keepsForms && plurals!.FormsAreComplete && (plurals.HasText || entry.Translation is null))
        {
            return plurals;
        }

        var forms = new string[numbering.Rule.Count];
        if (plurals is null || !plurals.Texts.Any())
        {
            // A text without forms is the text for every number.
            Array.Fill(forms, entry.Translation ?? "");
            return new PluralTexts(forms, numbering);
        }

        for (var form = 0; form < forms.Length; form++)
        {
            var category = numbering.Map.CategoryOf(form);
            forms[form] = (entry.IsOrdinal ? null : plurals.Forms is null ? plurals[category] : plurals.Resolve(category)) ?? "";
        }

        unplaced.AddRange(plurals.Categories.Where(category => entry.IsOrdinal || numbering.FormNamed(category) < 0));
        if (!keepsForms)
        {
            PluralLayout.DropSurplus(entry, report);
        }

        return new PluralTexts(keepsForms ? [.. forms, .. plurals.SurplusForms] : forms, numbering);
    }
}
