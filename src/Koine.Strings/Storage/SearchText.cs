using System.Text;

namespace Koine.Strings.Storage;

/// <summary>Folds letter case for searching, since SQLite's <c>lower</c>, and PostgreSQL's in the C collation, know ASCII alone.</summary>
internal static class SearchText
{
    // By way of upper case, so that both Greek sigmas become one.
    public static string Fold(string text) => text.ToUpperInvariant().ToLowerInvariant();

    /// <summary>The search column of a text; null where the database can fold the text itself.</summary>
    public static string? Of(UnitText? text) =>
        text is null || (text.Text is { } plain && Ascii.IsValid(plain)) ? null : Fold(text.Text ?? string.Join('\n', text.Texts));

    public static string? Of(KeyRow key) =>
        key is { Context: null, Description: null } && Ascii.IsValid(key.Name)
            ? null
            : Fold($"{key.Name}\n{key.Context}\n{key.Description}");
}
