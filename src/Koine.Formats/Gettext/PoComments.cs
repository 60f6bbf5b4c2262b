namespace Koine.Formats.Gettext;

/// <summary>Sorts the comment lines of an entry into comments, notes, references and flags.</summary>
internal static class PoComments
{
    // gettext puts these invisible marks around a file name that holds spaces.
    public const char NameStart = '\u2068';
    public const char NameEnd = '\u2069';

    /// <summary>Adds a line, given without its <c>#</c>, to an entry.</summary>
    public static void Add(CatalogEntry entry, string line)
    {
        switch (line)
        {
            case ['.', ..]:
                entry.Notes.Add(WithoutLeadingSpace(line, 1));
                break;
            case [':', ..]:
                AddReferences(entry, line);
                break;
            case var _ when AreFlags(line):
                AddFlags(entry, line);
                break;
            default:
                entry.Comments.Add(WithoutLeadingSpace(line, 0));
                break;
        }
    }

    /// <summary>Whether a line, given without its <c>#</c>, lists flags. gettext has a second line of them, <c>#=</c>.</summary>
    public static bool AreFlags(ReadOnlySpan<char> line) => line is [',' or '!', ..] or ['=', not '=', ..];

    private static string WithoutLeadingSpace(string line, int start) =>
        line[(start < line.Length && line[start] == ' ' ? start + 1 : start)..];

    private static void AddReferences(CatalogEntry entry, string line)
    {
        var start = 1;
        var inName = false;
        for (var end = 1; end <= line.Length; end++)
        {
            if (end < line.Length && (inName || line[end] is not (' ' or '\t')))
            {
                inName = line[end] == NameStart || (inName && line[end] != NameEnd);
                continue;
            }

            if (end > start)
            {
                var reference = line[start..end];
                entry.References.Add(reference[0] == NameStart ? reference[1..].Replace(NameEnd.ToString(), "") : reference);
            }

            start = end + 1;
        }
    }

    private static void AddFlags(CatalogEntry entry, string line)
    {
        foreach (var flag in line[1..].Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            // gettext also takes spaces for commas, but "range: 1..5" and other tools' flags hold spaces of their own.
            foreach (var word in flag.Contains(':') ? [flag] : flag.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
            {
                if (word == "fuzzy")
                {
                    entry.State = TranslationState.Draft;
                }
                else
                {
                    entry.Flags.Add(word);
                }
            }
        }
    }
}
