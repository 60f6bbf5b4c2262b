using System.Text.RegularExpressions;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Words for people, made from what a model calls things.</summary>
internal static partial class Labels
{
    private const int LongestTitle = 80;

    /// <summary>Turns <c>Address.PostalCode</c> into <c>Address postal code</c>.</summary>
    public static string Of(string name)
    {
        var words = Boundary().Split(name).Where(word => word.Length > 0);
        var text = string.Join(' ', words.Select(word => word.Skip(1).Any(char.IsUpper) ? word : word.ToLowerInvariant()));
        return text.Length == 0 ? name : char.ToUpperInvariant(text[0]) + text[1..];
    }

    /// <summary>The start of the first text that says anything, or else the record's id.</summary>
    public static string TitleOf(IEnumerable<string?> texts, string recordId)
    {
        var title = texts.FirstOrDefault(text => !string.IsNullOrWhiteSpace(text))?.Trim().ReplaceLineEndings(" ") ?? recordId;
        if (title.Length <= LongestTitle)
        {
            return title;
        }

        return title[..(char.IsHighSurrogate(title[LongestTitle - 1]) ? LongestTitle - 1 : LongestTitle)] + "…";
    }

    [GeneratedRegex(@"[._]|(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex Boundary();
}
