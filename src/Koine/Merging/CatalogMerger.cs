using Koine.Merging;

namespace Koine;

/// <summary>Brings catalogs up to date with a template, as gettext's msgmerge and msginit do, in any format.</summary>
public static class CatalogMerger
{
    /// <summary>Merges a catalog with a template. Neither is changed.</summary>
    /// <param name="catalog">The translations.</param>
    /// <param name="template">The messages in use: a POT file, or the source-language file of a monolingual format.</param>
    /// <param name="options">How to merge.</param>
    /// <exception cref="CatalogException">Two XLIFF files use one id for different messages.</exception>
    public static MergeResult Merge(Catalog catalog, Catalog template, MergeOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(catalog);
        ArgumentNullException.ThrowIfNull(template);
        TemplateShape.RefuseMovedKeys(template, catalog);
        var messages = PluralKeyAlignment.WithPlurals(template).AsTemplate();
        if (catalog.Entries.All(entry => entry.Source is null))
        {
            // Where only one of the two files shows that its keys are plural forms, those must not pass for unused.
            messages = PluralKeyAlignment.SplitTemplateLike(messages, catalog);
            catalog = PluralKeyAlignment.SplitLike(catalog, messages);
        }

        var result = new MergeRun(catalog, messages, options ?? MergeOptions.Default).Run();
        TemplateShape.Lend(template, catalog, result.Catalog);
        foreach (var warning in TemplateShape.FindLeftBehind(template, catalog))
        {
            result.Diagnostics.Add(warning);
        }

        return result;
    }

    /// <summary>Makes the catalog of a new language: the template's messages, untranslated, under the language's plural rule.</summary>
    /// <param name="template">The messages in use.</param>
    /// <param name="language">The new language.</param>
    /// <param name="options">How to merge. Set <see cref="MergeOptions.Features"/> unless the format will be the template's.</param>
    public static Catalog StartLanguage(Catalog template, Language language, MergeOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(template);
        ArgumentNullException.ThrowIfNull(language);
        options ??= MergeOptions.Default;
        var features = options.Features ?? template.Features();
        var catalog = template.CloneEmpty();
        catalog.Language = language;
        catalog.SourceLanguage = template.AsTemplate().SourceLanguage;
        catalog.Origin = TemplateShape.IsWorthCopying(template) ? template.Origin : null;
        if (features.HasFlag(FormatFeatures.Header | FormatFeatures.Source))
        {
            NewHeader.Fill(catalog.Header, language);
        }

        return Merge(catalog, template, options with { Features = features }).Catalog;
    }
}
