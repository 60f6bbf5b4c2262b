namespace Koine.Pages;

/// <summary>A page with a title and rich text.</summary>
public class TextPage : Page
{
    /// <summary>The text, in Markdown.</summary>
    [Markdown]
    public string? Body { get; set; }
}
