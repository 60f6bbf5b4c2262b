namespace Koine.Checks;

/// <summary>Something in angle brackets: HTML, a rich-text tag such as <c>&lt;1&gt;</c>, or a word like <c>&lt;path&gt;</c>.</summary>
/// <param name="Name">The name as written.</param>
/// <param name="Start">The index of its opening bracket.</param>
/// <param name="End">The index after its closing bracket, or the end of the text if it has none.</param>
/// <param name="Attributes">The names and values as written.</param>
internal sealed record Tag(string Name, int Start, int End, IReadOnlyList<KeyValuePair<string, string>> Attributes)
{
    public bool IsClosing { get; init; }

    public bool IsSelfClosing { get; init; }

    /// <summary>Whether the closing bracket is missing. Inside a page, the next one would end the tag.</summary>
    public bool IsUnfinished { get; init; }

    public string? this[string attribute] => Attributes.FirstOrDefault(pair => pair.Key == attribute).Value;
}
