namespace Koine.Extraction;

/// <summary>Python's <c>\N{EM DASH}</c>. .NET has no table of Unicode names, so only those of punctuation in prose are known.</summary>
internal static class CharacterNames
{
    /// <summary>Replaces each name. An unknown one becomes U+0000, for which the message is left out with a warning.</summary>
    public static string Replace(string written)
    {
        var pieces = written.Split(@"\N{");
        for (var index = 1; index < pieces.Length; index++)
        {
            var isEscaped = (pieces[index - 1].Length - pieces[index - 1].TrimEnd('\\').Length) % 2 == 1;
            var end = pieces[index].IndexOf('}');
            pieces[index] = isEscaped || end < 0 ? @"\N{" + pieces[index] : Find(pieces[index][..end]) + pieces[index][(end + 1)..];
        }

        return string.Concat(pieces);
    }

    private static char Find(string name) => name.ToUpperInvariant() switch
    {
        "NO-BREAK SPACE" or "NBSP" => '\u00A0',
        "NARROW NO-BREAK SPACE" => '\u202F',
        "EN DASH" => '–',
        "EM DASH" => '—',
        "HORIZONTAL ELLIPSIS" => '…',
        "BULLET" => '•',
        "MIDDLE DOT" => '·',
        "DEGREE SIGN" => '°',
        "COPYRIGHT SIGN" => '©',
        "MULTIPLICATION SIGN" => '×',
        "LEFT SINGLE QUOTATION MARK" => '‘',
        "RIGHT SINGLE QUOTATION MARK" => '’',
        "LEFT DOUBLE QUOTATION MARK" => '“',
        "RIGHT DOUBLE QUOTATION MARK" => '”',
        _ => '\0',
    };
}
