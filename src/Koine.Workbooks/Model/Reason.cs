namespace Koine.Workbooks.Model;

/// <summary>Why a text stays untranslated, and what the user can do.</summary>
/// <param name="Cause">What follows "because".</param>
/// <param name="Remedy">A full sentence.</param>
/// <param name="Kind">What kind of diagnostic it gives.</param>
internal sealed record Reason(string Cause, string Remedy, DiagnosticKind Kind = DiagnosticKind.Unsupported)
{
    /// <summary>A text in quotes, on one line and cut to a length that suits a message.</summary>
    public static string Quote(string text)
    {
        var length = text.Length <= 60 ? text.Length : char.IsLowSurrogate(text[57]) ? 56 : 57;
        return $"\"{text[..length].ReplaceLineEndings(" ")}{(length < text.Length ? "…" : "")}\"";
    }

    public static Reason TooLong(string what, int limit) =>
        new($"Excel allows {limit} characters in {what}, and the translation makes it longer", "Shorten it.", DiagnosticKind.Limit);
}
