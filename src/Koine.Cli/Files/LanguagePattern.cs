using Koine.Formats;

namespace Koine.Cli;

/// <summary>A path with <c>{language}</c> in it, such as <c>locale/{language}/LC_MESSAGES/app.po</c>.</summary>
internal sealed record LanguagePattern(string Text)
{
    public const string Slot = "{language}";

    public static bool IsPattern(string path) => path.Contains(Slot, StringComparison.Ordinal);

    /// <summary>The pattern that a file follows; null if its path names no language.</summary>
    public static LanguagePattern? Of(string path)
    {
        if (CatalogFile.LanguageOf(path) is not { } language)
        {
            return null;
        }

        // The language is named in the file name or in one of the two folders above it, and may be named in both.
        var parts = path.Split('/', Path.DirectorySeparatorChar);
        var found = false;
        for (var index = parts.Length - 1; index >= Math.Max(0, parts.Length - 3); index--)
        {
            var replaced = found ? (Names(parts[index], language) ? Slot : null) : ReplaceLanguage(parts[index], language);
            found |= replaced is not null;
            parts[index] = replaced ?? parts[index];
        }

        return found ? new LanguagePattern(string.Join('/', parts)) : null;
    }

    /// <summary>The files that follow the pattern, in order of their paths.</summary>
    public List<PatternMatch> FindFiles()
    {
        var slot = Text.IndexOf(Slot, StringComparison.Ordinal);
        var nameStart = Text.AsSpan(0, slot).LastIndexOfAny('/', Path.DirectorySeparatorChar) + 1;
        var nameEnd = Text.IndexOfAny(['/', Path.DirectorySeparatorChar], slot) is >= 0 and var end ? end : Text.Length;
        var (prefix, suffix) = (Text[nameStart..slot], Text[(slot + Slot.Length)..nameEnd]);
        var folder = nameStart == 0 ? "." : Text[..nameStart];
        var matches = new List<PatternMatch>();
        foreach (var entry in Directory.Exists(folder) ? Directory.GetFileSystemEntries(folder) : [])
        {
            var name = Path.GetFileName(entry);
            if (name.Length <= prefix.Length + suffix.Length)
            {
                continue;
            }

            var spelling = name[prefix.Length..^suffix.Length];
            var path = Text.Replace(Slot, spelling, StringComparison.Ordinal);
            if (name == prefix + spelling + suffix && Language.TryParse(spelling, out var language)
                && IsPlausible(language, path) && File.Exists(path))
            {
                matches.Add(new PatternMatch(path, language, spelling));
            }
        }

        matches.Sort((left, right) => string.CompareOrdinal(left.Path, right.Path));
        return matches;
    }

    /// <summary>The path for a language: the file that exists, or else a name spelled like those beside it.</summary>
    public string PathFor(Language language)
    {
        var files = FindFiles();
        if (files.Find(file => file.Language == language) is { } existing)
        {
            return existing.Path;
        }

        // gettext looks for pt_BR, and everything else for pt-BR.
        var usesUnderscore = files.Find(file => file.Spelling.AsSpan().ContainsAny('_', '-'))?.Spelling.Contains('_')
            ?? (Text.Contains("LC_MESSAGES", StringComparison.Ordinal) || Path.GetExtension(Text) is ".po" or ".mo");
        return Text.Replace(Slot, usesUnderscore ? language.Tag.Replace('-', '_') : language.Tag, StringComparison.Ordinal);
    }

    /// <summary>The file without a language, such as <c>App.resx</c> for <c>App.{language}.resx</c>; null if there is none.</summary>
    public string? FindNeutral()
    {
        var slot = Text.IndexOf(Slot, StringComparison.Ordinal);
        var path = slot > 0 && Text[slot - 1] is '.' or '_' or '-' ? Text.Remove(slot - 1, Slot.Length + 1) : null;
        return File.Exists(path) ? path : null;
    }

    // "app" in locales/app.json has the shape of a tag.
    private static bool IsPlausible(Language language, string path) =>
        CatalogFile.LanguageOf(path) == language || PluralRules.AreKnownFor(language);

    private static bool Names(string text, Language language) => Language.TryParse(text, out var named) && named == language;

    private static string? ReplaceLanguage(string name, Language language)
    {
        bool IsBoundary(int index) => index < 0 || index == name.Length || name[index] is '.' or '_' or '-';

        for (var start = name.Length - 2; start >= 0; start--)
        {
            for (var end = start + 2; end <= name.Length && IsBoundary(start - 1); end++)
            {
                if (IsBoundary(end) && Names(name[start..end], language))
                {
                    return name[..start] + Slot + name[end..];
                }
            }
        }

        return null;
    }
}

/// <summary>A file that follows a <see cref="LanguagePattern"/>, and how its path spells the language.</summary>
internal sealed record PatternMatch(string Path, Language Language, string Spelling);
