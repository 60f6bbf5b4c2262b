namespace Koine.Extraction;

/// <summary>A piece of HTML or JSX. Offsets count from the start of its region.</summary>
internal abstract class MarkupNode(int start, MarkupElement? parent)
{
    public int Start => start;

    public MarkupElement? Parent => parent;
}

/// <summary>Text between tags, or a JSX expression.</summary>
internal sealed class MarkupText(string text, int start, int end, MarkupElement? parent) : MarkupNode(start, parent)
{
    /// <summary>The text with its character references resolved.</summary>
    public string Text => text;

    public int End => end;

    public TokenRange? Code { get; init; }
}

internal sealed class MarkupElement(string name, int start, MarkupElement? parent) : MarkupNode(start, parent)
{
    /// <summary>The name; in lower case for HTML.</summary>
    public string Name => name;

    public List<MarkupAttribute> Attributes { get; } = [];

    public List<MarkupNode> Children { get; } = [];

    public int ContentStart { get; set; }

    public int ContentEnd { get; set; }

    /// <summary>Whether a library translates the content.</summary>
    public bool IsTranslated { get; set; }

    /// <summary>Whether this element or one around it is translated, or holds no prose.</summary>
    public bool IsExempt { get; set; }

    public MarkupAttribute? Find(string attributeName)
    {
        foreach (var attribute in Attributes)
        {
            if (attribute.Name == attributeName)
            {
                return attribute;
            }
        }

        return null;
    }
}

/// <summary>An attribute, with the place of its value.</summary>
/// <param name="Name">The name; for HTML in lower case, and for a directive without <c>data-</c>.</param>
/// <param name="Value">The value with its character references resolved.</param>
/// <param name="Start">Where the value begins.</param>
/// <param name="End">Where the value ends.</param>
internal sealed record MarkupAttribute(string Name, string Value, int Start, int End)
{
    /// <summary>The expression of a JSX attribute.</summary>
    public TokenRange? Code { get; init; }
}
