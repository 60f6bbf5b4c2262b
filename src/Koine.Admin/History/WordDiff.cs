using System.Text.RegularExpressions;
using DiffPlex;
using DiffPlex.Chunkers;

namespace Koine.Admin.History;

/// <summary>Compares two texts word by word.</summary>
internal static partial class WordDiff
{
    // The time to compare grows with the square of the difference.
    private const int MaxLength = 20_000;

    private static readonly CustomFunctionChunker Words = new(text => [.. Word().Matches(text).Select(match => match.Value)]);

    /// <summary>The pieces of both texts in order. Those not added spell the first text, and those not removed the second.</summary>
    public static IEnumerable<(string Text, DiffKind Kind)> Compare(string before, string after) =>
        (before.Length + after.Length > MaxLength && before != after ? Replace(before, after) : ByWords(before, after))
        .Where(piece => piece.Text.Length > 0);

    private static IEnumerable<(string Text, DiffKind Kind)> Replace(string before, string after) =>
        [(before, DiffKind.Removed), (after, DiffKind.Added)];

    private static IEnumerable<(string Text, DiffKind Kind)> ByWords(string before, string after)
    {
        var diff = Differ.Instance.CreateDiffs(before, after, ignoreWhiteSpace: false, ignoreCase: false, Words);
        var position = 0;
        foreach (var block in diff.DiffBlocks)
        {
            yield return (Join(diff.PiecesOld, position, block.DeleteStartA - position), DiffKind.Same);
            yield return (Join(diff.PiecesOld, block.DeleteStartA, block.DeleteCountA), DiffKind.Removed);
            yield return (Join(diff.PiecesNew, block.InsertStartB, block.InsertCountB), DiffKind.Added);
            position = block.DeleteStartA + block.DeleteCountA;
        }

        yield return (string.Concat(diff.PiecesOld.Skip(position)), DiffKind.Same);
    }

    private static string Join(IEnumerable<string> words, int start, int count) => string.Concat(words.Skip(start).Take(count));

    // Chinese and Japanese have no spaces, so there each character is a word. An emoji's two halves stay together.
    [GeneratedRegex(@"[\w-[\u2E80-\u9FFF]]+|[\uD800-\uDBFF][\uDC00-\uDFFF]|.", RegexOptions.Singleline)]
    private static partial Regex Word();
}

internal enum DiffKind
{
    Same,
    Removed,
    Added,
}
