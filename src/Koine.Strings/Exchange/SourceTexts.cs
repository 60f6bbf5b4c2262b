namespace Koine.Strings.Exchange;

/// <summary>How bilingual files hold a source text.</summary>
internal static class SourceTexts
{
    public static bool IsGettext(this ICatalogFormat format) => format.Name is "po" or "pot" or "mo" or "angular-gettext";

    /// <summary>A file has room for a singular and a plural, however many forms the source language has.</summary>
    public static (string Singular, string? Plural) Pair(UnitText source)
    {
        if (source.Plurals is not { } plurals)
        {
            return (source.Text!, null);
        }

        var plural = plurals[PluralCategory.Other] ?? plurals.Texts.LastOrDefault() ?? "";
        return (plurals[PluralCategory.One] ?? plural, plural);
    }

    /// <summary>Whether a file's source is the stored one, as far as the file can tell.</summary>
    public static bool Agree(UnitText stored, UnitText inFile) =>
        inFile.Plurals is null
            ? Pair(stored).Singular == inFile.Text
            : stored.Text == Pair(inFile).Singular || Pair(stored) == Pair(inFile);
}
