using Koine.Checks;

namespace Koine.Admin.Grid;

/// <summary>Finds the parts of a text that a program reads, and that a translation must carry over: placeholders and tags.</summary>
internal static class CodeSpans
{
    /// <summary>Cuts a text into words and code, losing nothing.</summary>
    public static IEnumerable<(string Text, bool IsCode)> Split(string text)
    {
        var position = 0;
        foreach (var (start, end) in Find(text).OrderBy(span => span.Start))
        {
            // A placeholder inside a tag is part of the tag.
            if (start < position)
            {
                continue;
            }

            if (start > position)
            {
                yield return (text[position..start], false);
            }

            yield return (text[start..end], true);
            position = end;
        }

        if (position < text.Length)
        {
            yield return (text[position..], false);
        }
    }

    public static IEnumerable<string> In(UnitText? text) =>
        (text?.Texts ?? []).SelectMany(Split).Where(part => part.IsCode).Select(part => part.Text).Distinct();

    private static IEnumerable<(int Start, int End)> Find(string text)
    {
        var placeholders = Message.TryParse(text, Message.DetectSyntax(text), out var message, out _) ? message.Placeholders : [];

        // A plural or a select spans its branches, which are words.
        return placeholders.Where(placeholder => placeholder.Selectors.Count == 0)
            .Select(placeholder => (placeholder.Start, placeholder.Start + placeholder.Length))
            .Concat(TagScanner.Scan(text).Where(tag => !tag.IsUnfinished).Select(tag => (tag.Start, tag.End)));
    }
}
