using System.Buffers;

namespace Koine.Checks;

/// <summary>Words for findings.</summary>
internal static class Phrases
{
    private const int MaxQuoteLength = 60;

    private static readonly SearchValues<char> CodeMarks = SearchValues.Create("/_@.=\\");

    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static string List(IEnumerable<string> items)
    {
        List<string> all = [.. items.Distinct()];
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }

    /// <summary>A text in quotes, on one line, and cut short if it is long.</summary>
    public static string Quote(string text)
    {
        var line = text.ReplaceLineEndings(@"\n");
        return line.Length <= MaxQuoteLength
            ? $"'{line}'"
            : $"'{line[..(MaxQuoteLength - (char.IsLowSurrogate(line[MaxQuoteLength]) ? 1 : 0))]}…'";
    }

    /// <summary>The words of a text.</summary>
    public static List<string> Words(string text)
    {
        var words = new List<string>();
        foreach (var chunk in text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            // Addresses, paths and identifiers are no words.
            var word = chunk.AsSpan().Trim(".,:;!?…()\"'“”„«»");
            if (word.Length > 1 && !word.ContainsAny(CodeMarks) && char.IsLetter(word[0]))
            {
                words.Add(word.ToString());
            }
        }

        return words;
    }
}
