namespace Koine.Pages;

/// <summary>A block with a heading and rich text.</summary>
public class TextComponent : PageComponent
{
    /// <summary>The text, in Markdown.</summary>
    [Markdown]
    public string? Body { get; set; }
}
