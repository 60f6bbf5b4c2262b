namespace Koine;

/// <summary>Reads BCP 47 tags and the POSIX, gettext and legacy spellings of them.</summary>
internal static class LanguageTagParser
{
    private const int MaxLength = 64;

    /// <summary>Returns null for text that is no language tag.</summary>
    public static Subtags? Parse(string text)
    {
        text = text.Trim();
        if (text.Length > MaxLength)
        {
            return null;
        }

        // POSIX: language_REGION.codeset@modifier
        var at = text.IndexOf('@');
        var modifier = at < 0 ? null : text[(at + 1)..];
        var locale = at < 0 ? text : text[..at];
        var dot = locale.IndexOf('.');
        if (dot >= 0 && !IsCodeset(locale[(dot + 1)..]))
        {
            return null;
        }

        var subtags = ParseTag(dot < 0 ? locale : locale[..dot]);
        if (subtags is not null && modifier is not null)
        {
            subtags = ApplyModifier(subtags, modifier);
        }

        // The canonical form may be longer than what was written, and must be readable too.
        subtags = subtags is null ? null : ReplaceRetiredCode(subtags);
        return subtags is { Suffix: not null } && subtags.ToString().Length > MaxLength ? null : subtags;
    }

    /// <summary>gettext's <c>ll_CC@variant</c>, or the tag with underscores where that cannot say it, as for <c>zh_Hans</c>.</summary>
    public static string SpellForGettext(Subtags subtags)
    {
        var modifier = (subtags.Script, subtags.Suffix) switch
        {
            ("Latn", null) => "latin",
            ("Cyrl", null) => "cyrillic",
            (null, ['x', '-', .. var name]) => name,
            (null, var variant) => variant,
            _ => null,
        };
        var posix = $"{subtags.Code}{(subtags.Region is null ? "" : "_")}{subtags.Region}@{modifier}";
        return modifier is not null && Parse(posix) == subtags ? posix : subtags.ToString().Replace('-', '_');
    }

    private static Subtags? ParseTag(string tag)
    {
        if (!System.Text.Ascii.IsValid(tag))
        {
            return null;
        }

        var parts = tag.ToLowerInvariant().Split('-', '_');
        if (!IsLetters(parts[0], 2, 3))
        {
            return null;
        }

        if (parts is ["zh", "chs" or "cht"])
        {
            return new Subtags("zh", parts[1] == "chs" ? "Hans" : "Hant");
        }

        var next = 1;
        string? script = null;
        if (next < parts.Length && IsLetters(parts[next], 4, 4))
        {
            script = char.ToUpperInvariant(parts[next][0]) + parts[next][1..];
            next++;
        }

        string? region = null;
        if (next < parts.Length && IsRegion(parts[next]))
        {
            region = parts[next].ToUpperInvariant();
            next++;
        }

        var rest = parts[next..];
        if (!IsSuffix(rest))
        {
            return null;
        }

        return new Subtags(parts[0], script, region, rest.Length == 0 ? null : string.Join('-', rest));
    }

    private static bool IsSuffix(string[] parts)
    {
        var inExtension = false;
        foreach (var part in parts)
        {
            if (part.Length is 0 or > 8 || !part.All(char.IsAsciiLetterOrDigit))
            {
                return false;
            }

            inExtension |= part.Length == 1;
            var isVariant = part.Length >= 5 || (part.Length == 4 && char.IsAsciiDigit(part[0]));
            if (!inExtension && !isVariant)
            {
                return false;
            }
        }

        return parts.Length == 0 || parts[^1].Length > 1 || parts.SkipLast(1).Contains("x");
    }

    private static Subtags? ApplyModifier(Subtags subtags, string modifier)
    {
        if (!IsLetters(modifier, 2, 20))
        {
            return null;
        }

        return modifier.ToLowerInvariant() switch
        {
            "latin" or "latn" => subtags with { Script = "Latn" },
            "cyrillic" or "cyrl" => subtags with { Script = "Cyrl" },
            "devanagari" => subtags with { Script = "Deva" },
            "arabic" => subtags with { Script = "Arab" },
            "euro" => subtags,
            "valencia" or "tarask" => subtags with { Suffix = modifier.ToLowerInvariant() },
            "ijekavian" => subtags with { Suffix = "ijekavsk" },
            "ijekavianlatin" => subtags with { Script = "Latn", Suffix = "ijekavsk" },

            // Any other modifier (en@quot, de@formal) names a catalog of its own, so it stays a language of its own.
            var other => subtags with { Suffix = "x-" + other[..Math.Min(other.Length, 8)] },
        };
    }

    private static Subtags ReplaceRetiredCode(Subtags subtags) => subtags.Code switch
    {
        "iw" => subtags with { Code = "he" },
        "in" => subtags with { Code = "id" },
        "ji" => subtags with { Code = "yi" },
        "jw" => subtags with { Code = "jv" },
        "mo" => subtags with { Code = "ro" },
        "tl" => subtags with { Code = "fil" },
        "sh" => subtags with { Code = "sr", Script = subtags.Script ?? "Latn" },
        _ => subtags,
    };

    // Tells de_DE.UTF-8 and ja_JP.eucJP from a file name such as de.json.
    private static bool IsCodeset(string text) =>
        text.All(character => char.IsAsciiLetterOrDigit(character) || character is '-' or '_')
        && (text.Any(char.IsAsciiDigit)
            || text.StartsWith("euc", StringComparison.OrdinalIgnoreCase)
            || text.ToUpperInvariant() is "GBK" or "SJIS" or "SHIFT_JIS" or "ASCII" or "US-ASCII");

    private static bool IsRegion(string part) => IsLetters(part, 2, 2) || (part.Length == 3 && part.All(char.IsAsciiDigit));

    private static bool IsLetters(string part, int shortest, int longest) =>
        part.Length >= shortest && part.Length <= longest && part.All(char.IsAsciiLetter);
}
