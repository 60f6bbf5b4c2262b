using System.Runtime.Intrinsics;
using Koine.Strings.Storage;

namespace Koine.Admin.Indexing;

/// <summary>
/// 256 bits, of which each run of three characters in some texts sets one. A text that contains a phrase has all the phrase's bits,
/// so comparing signatures rules out most texts of a search without reading them, and never one that matches.
/// </summary>
internal readonly record struct TextSignature(Vector256<ulong> Bits)
{
    public static TextSignature Of(IEnumerable<string?> texts)
    {
        Span<ulong> words = stackalloc ulong[Vector256<ulong>.Count];
        foreach (var text in texts.OfType<string>().Select(SearchText.Fold))
        {
            for (var end = 2; end < text.Length; end++)
            {
                // The store joins a unit's texts with line feeds, so a run that has one may lie across two of them.
                if (!text.AsSpan(end - 2, 3).Contains('\n'))
                {
                    var bit = BitOf(text[end - 2], text[end - 1], text[end]);
                    words[bit / 64] |= 1UL << (bit % 64);
                }
            }
        }

        return new TextSignature(Vector256.Create<ulong>(words));
    }

    public bool MayContain(TextSignature phrase) => (Bits & phrase.Bits) == phrase.Bits;

    // Fibonacci hashing: the top byte of the product depends on all three characters.
    private static int BitOf(ulong first, ulong second, ulong third) =>
        (int)(unchecked(((first << 32) | (second << 16) | third) * 0x9E3779B97F4A7C15) >> 56);
}
