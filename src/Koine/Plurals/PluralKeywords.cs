namespace Koine;

/// <summary>The lower-case words that stand for plural categories in ICU messages, i18next keys and CLDR's data.</summary>
internal static class PluralKeywords
{
    private static readonly string[] Keywords = ["zero", "one", "two", "few", "many", "other"];

    /// <summary>The category's keyword, such as <c>few</c>.</summary>
    public static string ToKeyword(this PluralCategory category) => Keywords[(int)category];

    /// <summary>Reads a keyword, and returns false for any other text.</summary>
    public static bool TryParse(ReadOnlySpan<char> keyword, out PluralCategory category)
    {
        for (category = PluralCategory.Zero; category < PluralCategory.Other; category++)
        {
            if (keyword.SequenceEqual(category.ToKeyword()))
            {
                return true;
            }
        }

        return keyword is "other";
    }
}
