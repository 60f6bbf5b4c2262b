namespace ParserFuzzing;

/// <summary>Nothing crashed, but a result is wrong.</summary>
internal sealed class BrokenPromiseException(string promise, string detail) : Exception($"{promise}. {detail}")
{
    public string Promise => promise;

    public static void ThrowUnless(bool isKept, string promise, object? detail = null)
    {
        if (!isKept)
        {
            throw new BrokenPromiseException(promise, detail?.ToString() ?? "");
        }
    }
}
