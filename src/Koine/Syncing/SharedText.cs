namespace Koine;

/// <summary>Copies a translation between entries whose files may spell plurals differently.</summary>
internal static class SharedText
{
    /// <summary>Returns false if <paramref name="target"/> already agreed.</summary>
    public static bool Copy(CatalogEntry authority, CatalogEntry target, Catalog catalog)
    {
        var before = target.Clone();
        var isComplete = true;
        if (authority.Plurals is { HasText: true } plurals)
        {
            isComplete = CopyForms(plurals, target, catalog);
        }
        else if (target.Plurals is not { HasText: true })
        {
            target.Translation = authority.Translation;
            target.Plurals = null;
        }
        else
        {
            // One text for every number must not replace a text for each.
            return false;
        }

        var hasChanged = target.Translation != before.Translation || !Equals(target.Plurals, before.Plurals);
        if (isComplete && (hasChanged || target.IsFuzzy))
        {
            target.State = TranslationState.Translated;
            target.Previous = null;
        }

        return hasChanged || target.IsFuzzy != before.IsFuzzy;
    }

    // Form by form, so that a form which the authority lacks keeps its text. Returns false if any such text remains.
    private static bool CopyForms(PluralTexts authority, CatalogEntry target, Catalog catalog)
    {
        var texts = target.Plurals ?? new PluralTexts();
        var categories = texts.Numbering is { } numbering
            ? Enumerable.Range(0, numbering.Rule.Count).Select(numbering.Map.CategoryOf)
            : target.CategoriesIn(catalog.Language).Union(texts.Categories);
        var isComplete = true;
        foreach (var category in categories.ToList())
        {
            // gettext's rule may serve a category with another's form. That fills a gap, but is no reason to overwrite.
            var hasOwnText = !string.IsNullOrEmpty(texts[category]);
            var text = authority[category] ?? (hasOwnText || authority.Forms is null ? null : authority.Resolve(category));
            texts = string.IsNullOrEmpty(text) ? texts : texts.With(category, text);
            isComplete &= !hasOwnText || !string.IsNullOrEmpty(text);
        }

        if (texts.HasText)
        {
            (target.Translation, target.Plurals) = (null, texts);
        }

        return isComplete;
    }
}
