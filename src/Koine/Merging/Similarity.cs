using System.Numerics;

namespace Koine.Merging;

/// <summary>Measures how alike texts are to one query: twice their longest common subsequence, over their lengths.</summary>
/// <remarks>This is the bit-parallel method of Crochemore and others, which takes 64 characters of the query in one step.</remarks>
internal sealed class Similarity
{
    /// <summary>Only so much of a text is compared, since the cost grows with the square.</summary>
    public const int MaxLength = 4096;

    // Each character of the query has a row of bits that mark where it occurs. Row 0, all clear, is for every other character.
    private readonly ushort[] _rowOf = new ushort[char.MaxValue + 1];
    private readonly ulong[] _unmatched = new ulong[MaxLength / 64];
    private ulong[] _rows = [];
    private string _query = "";
    private int _length;
    private int _words;

    /// <summary>Makes "Save as" and "Save As" nearly equal where it is cheap to.</summary>
    public static char Fold(char character) => character is >= 'A' and <= 'Z' ? (char)(character | 0x20) : character;

    public void CompareWith(string query)
    {
        for (var index = 0; index < _length; index++)
        {
            _rowOf[Fold(_query[index])] = 0;
        }

        _query = query;
        _length = Math.Min(query.Length, MaxLength);
        _words = (_length + 63) / 64;
        _rows = new ulong[(_length + 1) * _words];
        ushort rowCount = 0;
        for (var index = 0; index < _length; index++)
        {
            ref var row = ref _rowOf[Fold(query[index])];
            row = row == 0 ? ++rowCount : row;
            _rows[(row * _words) + (index / 64)] |= 1UL << (index % 64);
        }
    }

    /// <summary>From 0 for nothing in common to 1 for the same text.</summary>
    public double To(string text)
    {
        var compared = text.AsSpan(0, Math.Min(text.Length, MaxLength));
        var unmatched = _unmatched;
        for (var word = 0; word < _words; word++)
        {
            unmatched[word] = ulong.MaxValue;
        }

        foreach (var character in compared)
        {
            var row = _rowOf[Fold(character)] * _words;
            var carry = 0UL;
            for (var word = 0; word < _words; word++)
            {
                var before = unmatched[word];
                var matches = before & _rows[row + word];
                var sum = before + matches + carry;
                carry = sum < before || (sum == before && carry == 1) ? 1UL : 0UL;
                unmatched[word] = sum | (before - matches);
            }
        }

        var common = 0;
        for (var word = 0; word < _words; word++)
        {
            common += BitOperations.PopCount(~unmatched[word]);
        }

        // Of two texts that differ from the query in letter case alone, or not at all, the exact one must win.
        var similarity = 2.0 * common / (_length + compared.Length);
        return similarity == 1 && text != _query ? 0.999 : similarity;
    }
}
