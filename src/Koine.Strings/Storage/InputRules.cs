using System.Buffers;
using System.Text;

namespace Koine.Strings.Storage;

/// <summary>Refuses what one of the databases would reject or alter, so that both hold the same and a backup fits either.</summary>
internal static class InputRules
{
    private const int MaxProjectName = 100;
    private const int MaxLabel = 200;

    private static readonly SearchValues<char> ProjectNameCharacters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._-");

    public static bool IsProjectName(string name) =>
        name is { Length: > 0 and <= MaxProjectName }
            && char.IsAsciiLetterOrDigit(name[0])
            && !name.ContainsAnyExcept(ProjectNameCharacters);

    /// <summary>The name as it is stored, in lower case.</summary>
    public static string ProjectName(string name) => IsProjectName(name) ? name.ToLowerInvariant() : throw StringStoreException.Invalid(
        $"'{Shorten(name)}' cannot name a project. Use up to {MaxProjectName} ASCII letters, digits, dots, hyphens and underscores, "
        + "and start with a letter or digit.");

    public static void CheckNamespace(string name)
    {
        if (name.Length > 0 && (!IsLabel(name) || name.ContainsAny('/', '\\') || name is "." or ".."))
        {
            throw StringStoreException.Invalid(
                $"'{Shorten(name)}' cannot name a namespace. Use up to {MaxLabel} characters, without slashes or spaces at the ends.");
        }
    }

    public static void CheckTag(string? tag)
    {
        if (tag is null || !IsLabel(tag))
        {
            throw StringStoreException.Invalid(
                $"'{Shorten(tag ?? "")}' cannot be a tag. Use 1 to {MaxLabel} characters on one line, without spaces at the ends.");
        }
    }

    /// <summary>Why a text cannot be stored, as the rest of a sentence about it; null if it can.</summary>
    public static string? FindFault(string? text, Limits limits) =>
        text is null ? null
        : text.Length > limits.MaxTextLength ? $"is longer than the limit of {limits.MaxTextLength} characters. Shorten it."
        : text.Contains('\0') ? "holds the character U+0000, which PostgreSQL cannot store. Remove it."
        : HasLoneSurrogate(text) ? "holds half of a surrogate pair, as left by cutting through an emoji. Remove or complete it."
        : null;

    public static string? FindFault(UnitText? text, Limits limits) => text?.Plurals is { } plurals
        ? plurals.Texts.Select(form => FindFault(form, limits)).FirstOrDefault(fault => fault is not null)
        : FindFault(text?.Text, limits);

    public static void CheckText(string? text, string subject, Limits limits)
    {
        if (FindFault(text, limits) is { } fault)
        {
            throw StringStoreException.Invalid($"{subject} {fault}");
        }
    }

    public static string Shorten(string text) => text.Length > 80 ? text[..80] + "…" : text;

    private static bool IsLabel(string text) =>
        text is { Length: > 0 and <= MaxLabel }
            && text.Trim().Length == text.Length
            && !text.Any(char.IsControl)
            && !HasLoneSurrogate(text);

    private static bool HasLoneSurrogate(ReadOnlySpan<char> text)
    {
        while (text.IndexOfAnyInRange('\uD800', '\uDFFF') is >= 0 and var index)
        {
            if (Rune.DecodeFromUtf16(text[index..], out _, out var length) != OperationStatus.Done)
            {
                return true;
            }

            text = text[(index + length)..];
        }

        return false;
    }
}
