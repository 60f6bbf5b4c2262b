namespace Koine.Extraction;

/// <summary>One text that an expression can have.</summary>
/// <param name="Text">The text, or as much of its beginning as is known.</param>
/// <param name="IsWhole">False if the rest is computed.</param>
internal sealed record Value(string Text, bool IsWhole = true)
{
    // Conditions inside a concatenation multiply.
    private const int MaxCombinations = 32;

    public static Value Unknown { get; } = new("", IsWhole: false);

    /// <summary>The text of an expression that can have only one; otherwise null.</summary>
    public static string? Only(List<Value> values) => values is [{ IsWhole: true } only] ? only.Text : null;

    /// <summary>Every way to join one of the first values with one of the second.</summary>
    public static List<Value> Join(List<Value> starts, List<Value> ends)
    {
        var joined = new List<Value>();
        foreach (var start in starts)
        {
            if (!start.IsWhole || starts.Count * ends.Count > MaxCombinations)
            {
                joined.Add(start with { IsWhole = false });
                continue;
            }

            foreach (var end in ends)
            {
                joined.Add(end with { Text = start.Text + end.Text });
            }
        }

        return joined;
    }
}
