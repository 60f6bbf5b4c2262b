namespace Koine.Formats;

/// <summary>Decides what a format that marks neither drafts nor gaps gets for each entry.</summary>
/// <param name="catalog">The catalog being written.</param>
/// <param name="original">What the file being updated held.</param>
/// <param name="report">Where drafts that are left out are noted.</param>
/// <param name="fillsTemplates">Whether a catalog that is nothing but source texts gives those.</param>
internal sealed class UsableTexts(Catalog catalog, Catalog? original, WriteReport report, bool fillsTemplates = true)
{
    private const string MissingMark = "[MISSING] ";

    private readonly MissingText _missing =
        report.Options.Missing == MissingText.Omit && fillsTemplates && IsTemplate(catalog) ? MissingText.Source : report.Options.Missing;

    /// <summary>An entry whose translation is the one to write; null to write nothing.</summary>
    public CatalogEntry? Of(CatalogEntry entry)
    {
        if (entry.State == TranslationState.Draft && !report.Options.IncludeDrafts)
        {
            // Doubt about a text is no reason to delete what the file has.
            var kept = original?.Find(entry.Key);
            if (!report.Options.IsForRunTime
                && (kept is null || kept.Translation != entry.Translation || !Equals(kept.Plurals, entry.Plurals)))
            {
                report.Drop("drafts", entry.Key, "they need review, and are written only if asked for");
            }

            return kept ?? StandIn(entry);
        }

        if (entry.HasTranslation)
        {
            return entry;
        }

        var hasEmptyText = entry.Translation is not null || entry.Plurals?.Texts.Any() == true;
        return hasEmptyText && (report.Options.Missing is MissingText.Omit or MissingText.Empty || entry.Source is "")
            ? entry
            : StandIn(entry);
    }

    private static bool IsTemplate(Catalog catalog)
    {
        if (catalog.Language is not null)
        {
            return catalog.Language == catalog.SourceLanguage;
        }

        foreach (var entry in catalog.Entries)
        {
            if (entry.HasTranslation)
            {
                return false;
            }
        }

        return true;
    }

    private CatalogEntry? StandIn(CatalogEntry entry)
    {
        if (_missing == MissingText.Omit || (report.Options.Missing == MissingText.Omit && entry.Source is null))
        {
            return null;
        }

        string Fill(string text) => _missing switch
        {
            MissingText.Empty => "",
            MissingText.Marked => MissingMark + text,
            _ => text,
        };

        var singular = entry.Source ?? entry.Key.Name;
        var standIn = entry.Clone();
        standIn.Translation = entry.IsPlural ? null : Fill(singular);
        standIn.Plurals = entry.IsPlural
            ? new PluralTexts(PluralLayout.NeededCategories(catalog.Language, entry.IsOrdinal).Append(PluralCategory.Other).Select(
                category => (category, Fill(category == PluralCategory.One ? singular : entry.SourcePlural ?? singular))))
            : null;
        return standIn;
    }
}
