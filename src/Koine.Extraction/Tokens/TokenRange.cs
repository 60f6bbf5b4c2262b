namespace Koine.Extraction;

/// <summary>The tokens from <paramref name="Start"/> up to, but without, <paramref name="End"/>.</summary>
internal sealed record TokenRange(int Start, int End)
{
    public int Length => End - Start;
}
