namespace Koine.Checks;

/// <summary>XLIFF's inline codes, such as <c>&lt;x id="INTERPOLATION"/&gt;</c>, which stand for a placeholder or a tag.</summary>
internal static class InlineCodes
{
    public static bool IsCode(Tag tag) =>
        tag.Name is "x" or "ph" or "bx" or "ex" or "sc" or "ec" && !tag.IsClosing && tag["id"] is not null;

    /// <summary>Whether a code is known to stand for something. XLIFF 2 lets translators add and delete the others.</summary>
    public static bool IsVital(Tag code) => code.Name == "x" || code["canDelete"] == "no" || (code["equiv"] ?? code["dataRef"]) is not null;

    /// <summary>What identifies a code. Angular's XLIFF 2 numbers codes by position, and names them in <c>equiv</c>.</summary>
    public static string NameOf(Tag code) => code["equiv"] is { Length: > 0 } name ? name : code["id"]!;

    /// <summary>Replaces codes by spaces, since their attributes quote source code such as <c>{{name}}</c>.</summary>
    public static string Blank(string text, IReadOnlyList<Tag> tags)
    {
        char[]? blanked = null;
        foreach (var tag in tags)
        {
            if (IsCode(tag) || (tag.Name is "pc" or "g" && tag["id"] is not null))
            {
                blanked ??= text.ToCharArray();
                blanked.AsSpan(tag.Start..tag.End).Fill(' ');
            }
        }

        return blanked is null ? text : new string(blanked);
    }

    public static string Blank(string text) => text.Contains('<') ? Blank(text, TagScanner.Scan(text)) : text;
}
