namespace Koine.Extraction;

/// <summary>A <c>{% statement %}</c>, <c>{{ value }}</c> or <c>{# comment #}</c> of a Django or Jinja template.</summary>
/// <param name="Kind">The character after the opening brace.</param>
/// <param name="Start">The offset of the opening brace.</param>
/// <param name="End">The offset after the closing brace.</param>
/// <param name="Content">What stands inside, without Jinja's marks for white space.</param>
internal sealed record TemplateTag(char Kind, int Start, int End, Region Content)
{
    /// <summary>Whether Jinja's <c>{%-</c> removes the white space before the tag.</summary>
    public bool TrimsBefore { get; init; }

    public bool TrimsAfter { get; init; }

    /// <summary>The first word of a statement; empty for other tags.</summary>
    public string Name => field ??= Kind == '%' ? string.Concat(Content.Text.TrimStart().TakeWhile(char.IsAsciiLetter)) : "";

    public static List<TemplateTag> FindAll(string text)
    {
        var tags = new List<TemplateTag>();
        var unclosed = new HashSet<char>();
        for (var start = text.IndexOf('{'); start >= 0 && start + 1 < text.Length; start = text.IndexOf('{', start + 1))
        {
            var kind = text[start + 1];
            if (kind is not ('%' or '{' or '#') || unclosed.Contains(kind))
            {
                continue;
            }

            var close = text.IndexOf(kind == '{' ? "}}" : $"{kind}}}", start + 2, StringComparison.Ordinal);
            if (close < 0)
            {
                unclosed.Add(kind);
            }
            else if (kind == '#' || !text.AsSpan((start + 2)..close).Contains(kind == '{' ? "{%" : "\n{%", StringComparison.Ordinal))
            {
                tags.Add(Read(text, start, close));
                start = close + 1;
            }
        }

        return tags;
    }

    private static TemplateTag Read(string text, int start, int close)
    {
        var first = start + 2 + (close > start + 2 && text[start + 2] is '-' or '+' ? 1 : 0);
        var last = close - (close > first && text[close - 1] is '-' or '+' ? 1 : 0);
        return new TemplateTag(text[start + 1], start, close + 2, new Region(text[first..last], first))
        {
            TrimsBefore = text[start + 2] == '-',
            TrimsAfter = text[close - 1] == '-',
        };
    }
}
