using CsCheck;

namespace Koine.Workbooks.Tests;

public static class Pick
{
    public static Gen<string> From(params string[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);
}
