using Koine.Strings.Exchange;

namespace Koine.Admin.Exchange;

/// <summary>Translates between units and the entries of catalogs, which checks and file formats work on.</summary>
internal static class UnitEntries
{
    public static CatalogEntry ToEntry(Unit unit, UnitText? text, bool withSource)
    {
        var entry = new CatalogEntry(unit.Key) { Translation = text?.Text, Plurals = text?.Plurals, IsOrdinal = unit.IsOrdinal };
        if (withSource && unit.Source is not null)
        {
            (entry.Source, entry.SourcePlural) = SourceTexts.Pair(unit.Source);
        }

        foreach (var flag in unit.Flags)
        {
            entry.Flags.Add(flag);
        }

        return entry;
    }

    /// <summary>An entry's translation; null if it is absent or empty, as an untranslated row of a file is.</summary>
    public static UnitText? TextOf(CatalogEntry entry) =>
        !entry.HasTranslation ? null
            : entry.Plurals is { HasText: true } plurals ? new UnitText(plurals) : new UnitText(entry.Translation!);

    public static UnitText? SourceOf(CatalogEntry entry) =>
        entry.Source is null ? null
        : entry.SourcePlural is null ? new UnitText(entry.Source)
        : new UnitText(new PluralTexts((PluralCategory.One, entry.Source), (PluralCategory.Other, entry.SourcePlural)));
}
