using System.Globalization;
using System.Text;

namespace Koine.Pages.Text;

/// <summary>Brings texts and queries to one form, in which case, accents and width no longer matter in either database.</summary>
internal static class SearchWords
{
    private const int MaxWords = 8;
    private const int MaxQueryLength = 200;

    /// <summary>The words of a page, with its title on the first line.</summary>
    public static string Of(ContentKind kind, Page page)
    {
        var texts =
            from field in kind.Fields
            where field.IsProse && field.Name != nameof(Page.Slug)
            let text = (string?)field.Get(page)
            where !string.IsNullOrEmpty(text)
            select Fold(field.IsMarkdown ? RichText.ToPlainText(text) : text);
        return string.Join('\n', texts);
    }

    public static string[] Split(string query)
    {
        var folded = Fold(query.Length > MaxQueryLength ? query[..MaxQueryLength] : query);
        return [.. folded.Split(' ', StringSplitOptions.RemoveEmptyEntries).Distinct().Take(MaxWords)];
    }

    public static string Fold(string text)
    {
        // Going through runes replaces half a surrogate pair, which Normalize would refuse.
        var whole = string.Concat(text.EnumerateRunes().Select(rune => Rune.IsLetterOrDigit(rune) || IsMark(rune) ? rune.ToString() : " "));
        var folded = new StringBuilder(whole.Length);
        foreach (var letter in whole.Normalize(NormalizationForm.FormKD).ToLowerInvariant())
        {
            _ = letter switch
            {
                // Accents, and the optional vowels of Hebrew and Arabic. In Indic scripts and kana, marks tell words apart.
                (>= '\u0300' and <= '\u036F') or (>= '\u0591' and <= '\u05C7') or (>= '\u064B' and <= '\u065F') => folded,
                'ß' => folded.Append("ss"),
                'ı' => folded.Append('i'),
                'ς' => folded.Append('σ'),
                _ => folded.Append(letter),
            };
        }

        return folded.ToString().Normalize(NormalizationForm.FormC);
    }

    private static bool IsMark(Rune rune) =>
        Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
