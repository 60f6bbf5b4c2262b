using CsCheck;

namespace Koine.Testing;

/// <summary>Draws the same values from a generator on every run. CsCheck's own <c>seed</c> fixes only the first.</summary>
public static class Seeded
{
    public static IEnumerable<T> Samples<T>(Gen<T> generator, int count, uint seed = 1)
    {
        var random = new PCG(1, seed);
        for (var drawn = 0; drawn < count; drawn++)
        {
            yield return generator.Generate(random, null, out _);
        }
    }
}
