namespace Koine.Extraction;

/// <summary>An argument of a call, in any language.</summary>
/// <param name="Start">Its offset in the file.</param>
/// <param name="Values">The texts it can have; none for null.</param>
internal sealed record Argument(int Start, List<Value> Values);
