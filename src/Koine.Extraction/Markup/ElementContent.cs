using System.Text;
using AngleSharp.Html.Parser;

namespace Koine.Extraction;

/// <summary>The content of an element, as scripts in a browser get it.</summary>
internal static class ElementContent
{
    /// <summary>The <c>innerHTML</c>, in which <c>&lt;BR/&gt;</c> has become <c>&lt;br&gt;</c>, and <c>&amp;copy;</c> the sign.</summary>
    public static string AsBrowserWrites(string html, string elementName) =>
        html.AsSpan().IndexOfAny("<>&\u00A0") < 0 ? html : Reserialize(html, elementName);

    /// <summary>The <c>textContent</c>.</summary>
    public static string TextOf(MarkupElement element)
    {
        var text = new StringBuilder();
        var pending = new Stack<MarkupNode>([element]);
        while (pending.TryPop(out var node))
        {
            text.Append((node as MarkupText)?.Text);
            foreach (var child in Enumerable.Reverse((node as MarkupElement)?.Children ?? []))
            {
                pending.Push(child);
            }
        }

        return text.ToString();
    }

    /// <summary>The text trimmed, with one space for each run of white space.</summary>
    public static string Collapse(string text) =>
        string.Join(' ', text.Split([' ', '\t', '\n', '\f'], StringSplitOptions.RemoveEmptyEntries));

    public static bool IsOneInterpolation(string text)
    {
        var trimmed = text.Trim();
        return Interpolations.Find(trimmed, 0, trimmed.Length) is [{ Start: 2 } only] && only.End == trimmed.Length - 2;
    }

    private static string Reserialize(string html, string elementName)
    {
        using var document = new HtmlParser().ParseDocument("");
        var context = document.CreateElement(elementName.All(char.IsAsciiLetter) ? elementName : "div");
        context.InnerHtml = html;
        return context.InnerHtml;
    }
}
