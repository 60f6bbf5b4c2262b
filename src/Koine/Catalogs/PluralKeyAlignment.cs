namespace Koine;

/// <summary>
/// A file alone does not always tell whether <c>items_other</c> is a plural form or a key of its own. Its source file settles it.
/// </summary>
internal static class PluralKeyAlignment
{
    /// <summary>The translations, with keys joined or split as the source has them.</summary>
    public static Catalog Align(Catalog translations, Catalog source)
    {
        var joined = Join(translations, forms => source.Find(forms.Key) is { IsPlural: true });
        return SplitLike(joined, source);
    }

    /// <summary>
    /// A source file with its plurals. Only RESX needs this: code may look up <c>Files_one</c> itself, so its reader joins nothing.
    /// </summary>
    public static Catalog WithPlurals(Catalog source) =>
        source.Origin?.Format.Name == "resx" ? Join(source, forms => LookPlural([.. forms], source.Language)) : source;

    /// <summary>The translations, with each plural split into keys of their own where the source has it so.</summary>
    public static Catalog SplitLike(Catalog translations, Catalog source) => Split(
        translations,
        source,
        (plural, _) => plural is { Plurals: { Forms: null } forms, Translation: null } ? forms.Categories : [],
        (form, plural, category) => form.Translation = plural.Plurals![category]);

    /// <summary>
    /// A template, with a message for each form of the plurals that the translations have as keys of their own. It asks for the forms
    /// that they have, and for those that their language needs.
    /// </summary>
    public static Catalog SplitTemplateLike(Catalog template, Catalog translations) => Split(
        WithNumberedForms(template, translations),
        translations,
        (plural, present) => plural.CategoriesIn(translations.Language).Union(present).Order(),
        (form, plural, category) => form.Source = category == PluralCategory.One ? plural.Source : plural.SourcePlural ?? plural.Source);

    // Before version 21, i18next numbered the forms of a language with more than two: "item_0", "item_1" and so on.
    private static Catalog WithNumberedForms(Catalog template, Catalog translations)
    {
        var replacements = new Dictionary<CatalogEntry, List<CatalogEntry>>();
        foreach (var plural in template.Entries.Where(entry => entry.IsPlural && translations.Find(entry.Key) is null))
        {
            var keys = Enumerable.Range(0, Enum.GetValues<PluralCategory>().Length)
                .Select(number => new MessageKey([.. plural.Key.Path.SkipLast(1), $"{plural.Key.Path[^1]}_{number}"], plural.Key.Context))
                .TakeWhile(key => translations.Find(key) is not null && template.Find(key) is null);
            if (keys.Select(key => new CatalogEntry(key) { Source = plural.SourcePlural }).ToList() is [_, ..] forms)
            {
                replacements[plural] = forms;
            }
        }

        return Replace(template, replacements);
    }

    // "Option_one", "Option_two" and "Option_other" are a list in English, and "Gender_other" is no plural either.
    private static bool LookPlural(List<PluralKeys.LooseForm> forms, Language? language)
    {
        var needed = PluralRules.Cardinal(language ?? Language.Parse("en")).Categories;
        var hasNumber = forms.Exists(form => form.Entry.Translation!.Contains('{'));
        var fitsLanguage = forms.TrueForAll(form => form.Category == PluralCategory.Zero || needed.Contains(form.Category));
        return forms.Exists(form => form.Category == PluralCategory.Other)
            && (forms.Count > 1 ? hasNumber || fitsLanguage : hasNumber && needed.Count == 1);
    }

    private static Catalog Join(Catalog catalog, Func<IGrouping<MessageKey, PluralKeys.LooseForm>, bool> isPlural)
    {
        var replacements = new Dictionary<CatalogEntry, List<CatalogEntry>>();
        foreach (var group in PluralKeys.FindForms(catalog).Where(forms => catalog.Find(forms.Key) is null && isPlural(forms)))
        {
            var forms = group.Where(form => form.IsNested == group.First().IsNested).ToList();
            var plural = forms[0].Entry.Clone(group.Key);
            plural.Translation = null;
            plural.Plurals = new PluralTexts(forms.Select(form => (form.Category, form.Entry.Translation!)));
            forms.ForEach(form => replacements[form.Entry] = []);
            replacements[forms[0].Entry].Add(plural);
        }

        return Replace(catalog, replacements);
    }

    private static Catalog Split(
        Catalog catalog,
        Catalog model,
        Func<CatalogEntry, IEnumerable<PluralCategory>, IEnumerable<PluralCategory>> categoriesOf,
        Action<CatalogEntry, CatalogEntry, PluralCategory> fill)
    {
        var plurals = catalog.Entries.Where(entry => entry.IsPlural && model.Find(entry.Key) is null).ToList();
        if (plurals.Count == 0)
        {
            return catalog;
        }

        var replacements = new Dictionary<CatalogEntry, List<CatalogEntry>>();
        foreach (var plural in plurals)
        {
            var isNested = !FormsIn(model, plural.Key, isNested: false).Any();
            var present = FormsIn(model, plural.Key, isNested).ToList();
            if (present.Count == 0 || FormsIn(catalog, plural.Key, isNested).Any())
            {
                continue;
            }

            foreach (var category in categoriesOf(plural, present))
            {
                var form = plural.Clone(PluralKeys.Of(plural.Key, category, isNested));
                form.SourcePlural = null;
                form.Plurals = null;
                form.IsOrdinal = false;
                fill(form, plural, category);
                replacements.TryAdd(plural, []);
                replacements[plural].Add(form);
            }
        }

        return Replace(catalog, replacements);
    }

    private static IEnumerable<PluralCategory> FormsIn(Catalog catalog, MessageKey stem, bool isNested) =>
        Enum.GetValues<PluralCategory>().Where(category => catalog.Find(PluralKeys.Of(stem, category, isNested)) is not null);

    private static Catalog Replace(Catalog catalog, Dictionary<CatalogEntry, List<CatalogEntry>> replacements)
    {
        if (replacements.Count == 0)
        {
            return catalog;
        }

        var replaced = catalog.CloneEmpty();
        foreach (var entry in catalog.Entries.SelectMany(entry => replacements.GetValueOrDefault(entry) ?? [entry]))
        {
            replaced.Add(entry);
        }

        foreach (var entry in catalog.Obsolete)
        {
            replaced.Obsolete.Add(entry);
        }

        return replaced;
    }
}
