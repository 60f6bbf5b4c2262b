namespace ParserFuzzing;

/// <summary>The branches that inputs have reached, as SharpFuzz's instrumentation counts them.</summary>
internal sealed class Coverage
{
    private const int MapSize = 1 << 16;

    private readonly byte[] _counts = GC.AllocateArray<byte>(MapSize, pinned: true);

    // For each branch, a bit for each power of two that its count has had.
    private readonly byte[] _seen = new byte[MapSize];

    public unsafe Coverage()
    {
        fixed (byte* counts = _counts)
        {
            SharpFuzz.Common.Trace.SharedMem = counts;
        }
    }

    public static string[] Assemblies { get; } = ["Koine.dll", "Koine.Formats.dll", "Koine.Extraction.dll"];

    public int Branches => _seen.Count(bits => bits != 0);

    public static void Instrument(string folder)
    {
        foreach (var assembly in Assemblies)
        {
            SharpFuzz.Fuzzer.Instrument(Path.Combine(folder, assembly), _ => true, SharpFuzz.Options.Value);
        }
    }

    /// <summary>Tells whether the last input did anything new, and makes ready for the next.</summary>
    public bool TakeNews()
    {
        var isNew = false;
        for (var branch = 0; _counts.AsSpan(branch).IndexOfAnyExcept((byte)0) is >= 0 and var distance;)
        {
            branch += distance;
            var bit = (byte)(1 << byte.Log2(_counts[branch]));
            isNew |= (_seen[branch] & bit) == 0;
            _seen[branch] |= bit;
            _counts[branch] = 0;
        }

        SharpFuzz.Common.Trace.PrevLocation = 0;
        return isNew;
    }
}
