namespace Koine;

/// <summary>A place in a message where a value goes.</summary>
/// <param name="Name">The argument's name, or its position counted from 0: "0" for <c>{0}</c>, the first <c>%s</c> and <c>%1$s</c>.</param>
/// <param name="Kind">What the message does with the value.</param>
/// <param name="Start">The index of the placeholder's first character in the message.</param>
/// <param name="Length">Its length in the message, with all its branches.</param>
/// <param name="Format">How the value is shown: <c>N2</c>, ICU's <c>percent</c>, printf's <c>ld</c>.</param>
public sealed record Placeholder(string Name, PlaceholderKind Kind, int Start, int Length, string? Format = null)
{
    /// <summary>The branches of a plural or a select as they are written, such as <c>=0</c>, <c>one</c> and <c>other</c>.</summary>
    public IReadOnlyList<string> Selectors { get; init; } = [];
}
