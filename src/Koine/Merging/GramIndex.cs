using System.Numerics;

namespace Koine.Merging;

/// <summary>Shortlists the texts that share the most runs of four characters with a query.</summary>
/// <remarks>
/// A search reads the rarest runs first and stops at a fixed amount of work, so it takes no longer in a larger catalog.
/// The common runs that it skips ("tion", " the") say little about which text is meant.
/// </remarks>
internal sealed class GramIndex
{
    private const int GramLength = 4;
    private const int ShortlistLength = 10;
    private const int WorkPerSearch = 1500;

    // Apart from the texts, because a search that visited each string would spend its time waiting for memory.
    private readonly int[] _lengths;
    private readonly int _shift;

    // The texts that hold a run of bucket b are _postings[_starts[b].._starts[b + 1]].
    private readonly int[] _starts;
    private readonly int[] _postings;

    // Scratch space, reused by every search.
    private readonly int[] _buckets = new int[Similarity.MaxLength + GramLength];
    private readonly long[] _rarest = new long[Similarity.MaxLength + GramLength];
    private readonly int[] _shared;
    private readonly int[] _touched = new int[WorkPerSearch];
    private readonly int[] _shortlist = new int[ShortlistLength];
    private readonly double[] _scores = new double[ShortlistLength];

    public GramIndex(string[] texts)
    {
        _lengths = new int[texts.Length];
        _shared = new int[texts.Length];
        var bits = Math.Clamp(BitOperations.Log2((uint)texts.Length + 1) + 5, 12, 19);
        _shift = 64 - bits;
        _starts = new int[(1 << bits) + 1];
        foreach (var text in texts)
        {
            foreach (var bucket in BucketsOf(text))
            {
                _starts[bucket]++;
            }
        }

        // Each start first marks its bucket's end, and moves down to the beginning as the bucket is filled.
        for (var bucket = 1; bucket < _starts.Length; bucket++)
        {
            _starts[bucket] += _starts[bucket - 1];
        }

        _postings = new int[_starts[^1]];
        for (var position = texts.Length - 1; position >= 0; position--)
        {
            _lengths[position] = texts[position].Length;
            foreach (var bucket in BucketsOf(texts[position]))
            {
                _postings[--_starts[bucket]] = position;
            }
        }
    }

    /// <summary>The positions of the likeliest texts, best first. The next search overwrites them.</summary>
    public ReadOnlySpan<int> Search(string query)
    {
        var length = 0;
        foreach (var position in CountSharedGrams(query))
        {
            var score = (double)_shared[position] / (query.Length + _lengths[position]);
            _shared[position] = 0;
            if (length == ShortlistLength && score <= _scores[length - 1])
            {
                continue;
            }

            length = Math.Min(length + 1, ShortlistLength);
            var rank = length - 1;
            for (; rank > 0 && _scores[rank - 1] < score; rank--)
            {
                (_shortlist[rank], _scores[rank]) = (_shortlist[rank - 1], _scores[rank - 1]);
            }

            (_shortlist[rank], _scores[rank]) = (position, score);
        }

        return _shortlist.AsSpan(0, length);
    }

    private ReadOnlySpan<int> CountSharedGrams(string query)
    {
        // A bucket's size goes in the high half, so that sorting puts the rarest first.
        var buckets = BucketsOf(query);
        for (var index = 0; index < buckets.Length; index++)
        {
            _rarest[index] = ((long)(_starts[buckets[index] + 1] - _starts[buckets[index]]) << 32) | (uint)buckets[index];
        }

        Array.Sort(_rarest, 0, buckets.Length);
        var (touched, work) = (0, 0);
        for (var index = 0; index < buckets.Length && work < WorkPerSearch; index++)
        {
            var (size, bucket) = ((int)(_rarest[index] >> 32), (int)_rarest[index]);
            if (index > 0 && _rarest[index] == _rarest[index - 1])
            {
                continue;
            }

            var previous = -1;
            foreach (var position in _postings.AsSpan(_starts[bucket], Math.Min(size, WorkPerSearch - work)))
            {
                // A text that repeats a run is listed once for each time.
                if (position != previous && _shared[position]++ == 0)
                {
                    _touched[touched++] = position;
                }

                previous = position;
            }

            work += size;
        }

        return _touched.AsSpan(0, touched);
    }

    // The runs hang over both ends of the text, so that even a single word has several.
    private ReadOnlySpan<int> BucketsOf(string text)
    {
        var length = Math.Min(text.Length, Similarity.MaxLength);
        var buckets = _buckets.AsSpan(0, length + GramLength - 1);
        var window = 0UL;
        for (var index = 0; index < buckets.Length; index++)
        {
            window = (window << 16) | (index < length ? Similarity.Fold(text[index]) : 0UL);
            buckets[index] = (int)((window * 0x9E3779B97F4A7C15) >> _shift);
        }

        return buckets;
    }
}
