namespace Koine.Extraction;

/// <summary>What checks need to know about a file besides its messages.</summary>
internal sealed class CodeEvidence
{
    public const int MaxKeyLength = 1000;

    /// <summary>Every string in the file. One that equals a key may reach a lookup by a route that cannot be followed.</summary>
    public HashSet<string> Literals { get; } = [];

    /// <summary>The members that C# reads, such as <c>Resources.Title</c>, which stands for the key Title in Resources.resx.</summary>
    public HashSet<string> Members { get; } = [];

    /// <summary>The known beginnings of computed keys.</summary>
    public HashSet<string> Prefixes { get; } = [];

    public List<Sighting> HardCodedTexts { get; } = [];

    /// <summary>Directives that are given the result of a filter.</summary>
    public List<Sighting> MixedDirectives { get; } = [];

    public void AddLiteral(string text)
    {
        if (text.Length is > 0 and < MaxKeyLength)
        {
            Literals.Add(text);

            // "errors." is on its way to becoming a key, wherever that is looked up.
            if (text is [_, _, .., '.' or '_' or '-' or ':'] && !text.Contains(' '))
            {
                Prefixes.Add(text);
            }
        }
    }

    public void AddPrefix(string prefix)
    {
        if (prefix.Length > 0)
        {
            Prefixes.Add(prefix);
        }
    }

    /// <summary>A text in the file, and the attribute that holds it, if any.</summary>
    internal sealed record Sighting(string Text, FileSpan Span, string? Attribute = null);
}
