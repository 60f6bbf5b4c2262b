using System.Globalization;
using System.Text;
using AnyAscii;

namespace Koine.Pages.Tree;

/// <summary>Makes the parts of URLs: lower-case letters and digits of any script, joined by hyphens.</summary>
internal static class Slugs
{
    public const int MaxLength = 100;

    // Room for a number that makes it unique.
    private const int ProposalLength = 80;

    // Transliteration would give kanji their Chinese readings, and leave the others without their vowels.
    private static readonly string[] KeptScripts = ["Jpan", "Arab", "Hebr", "Thai"];

    /// <summary>A slug in Latin letters where they can spell the title, and else in its own.</summary>
    public static string Propose(string title, Language language)
    {
        var text = Clean(title, ProposalLength);
        if (language.Code == "de")
        {
            text = text.Replace("ä", "ae").Replace("ö", "oe").Replace("ü", "ue");
        }

        var slug = KeptScripts.Contains(language.Script) ? text : Clean(text.Transliterate(), ProposalLength);
        return slug.Length > 0 ? slug : "page";
    }

    /// <summary>What someone typed, with only what a slug may hold. It is empty if nothing is left.</summary>
    public static string Clean(string text, int maxLength = MaxLength)
    {
        var words = string.Concat(text.EnumerateRunes().Select(rune => rune.Value switch
        {
            '\'' or '’' or '`' => "",
            _ => Rune.IsLetterOrDigit(rune) || IsAccent(rune) ? rune.ToString() : " ",
        }));
        var slug = Fold(string.Join('-', words.Split(' ', StringSplitOptions.RemoveEmptyEntries)));
        if (slug.Length <= maxLength)
        {
            return slug;
        }

        return slug[..(char.IsHighSurrogate(slug[maxLength - 1]) ? maxLength - 1 : maxLength)].TrimEnd('-');
    }

    /// <summary>The one spelling under which a slug or a path is stored and looked up.</summary>
    public static string Fold(string text) => text.Replace('İ', 'i').ToLowerInvariant().Normalize(NormalizationForm.FormC);

    /// <summary>What a slug and all that <see cref="MakeUnique"/> could make of it start with.</summary>
    public static string Stem(string slug) => Clean(slug, ProposalLength);

    public static string MakeUnique(string slug, IReadOnlySet<string> taken)
    {
        var candidate = slug;
        for (var number = 2; taken.Contains(candidate); number++)
        {
            candidate = $"{Stem(slug)}-{number}";
        }

        return candidate;
    }

    // Variation selectors are marks too, but they belong to the emoji that is left out.
    private static bool IsAccent(Rune rune) => rune.Value is not (>= 0xFE00 and <= 0xFE0F)
        && Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
