using System.Globalization;
using System.Text;

namespace Koine;

/// <summary>Spells a path as one text: dots between names, <c>[0]</c> for positions, a backslash before a literal <c>. [ \</c>.</summary>
internal static class KeyPathSyntax
{
    public static string Format(IReadOnlyList<KeySegment> path)
    {
        var text = new StringBuilder();
        for (var step = 0; step < path.Count; step++)
        {
            var segment = path[step];
            if (segment.Index is not null)
            {
                // An empty first name would vanish before "[0]", so it is spelled with an escape that stands for nothing.
                text.Append(step == 1 && text.Length == 0 ? @"\_[" : "[").Append(segment.Name).Append(']');
                continue;
            }

            if (step > 0)
            {
                text.Append('.');
            }

            foreach (var character in segment.Name)
            {
                if (character is '.' or '[' or '\\')
                {
                    text.Append('\\');
                }

                text.Append(character);
            }
        }

        return text.ToString();
    }

    public static List<KeySegment> Parse(string text)
    {
        var path = new List<KeySegment>();
        var name = new StringBuilder();
        var startsWithEmptyName = text.StartsWith(@"\_[", StringComparison.Ordinal);
        var inName = startsWithEmptyName || ReadIndex(text, 0, out _) is null;
        for (var position = startsWithEmptyName ? 2 : 0; position < text.Length; position++)
        {
            var character = text[position];
            var index = ReadIndex(text, position, out var closingBracket);
            if (character != '.' && index is null)
            {
                var isEscape = character == '\\' && position + 1 < text.Length && text[position + 1] is '.' or '[' or '\\';
                name.Append(isEscape ? text[++position] : character);
                inName = true;
                continue;
            }

            if (inName)
            {
                path.Add(name.ToString());
                name.Clear();
            }

            inName = index is null;
            if (index is not null)
            {
                path.Add(index.Value);
                position = closingBracket;
            }
        }

        if (inName)
        {
            path.Add(name.ToString());
        }

        return path;
    }

    private static int? ReadIndex(string text, int position, out int closingBracket)
    {
        const int MaxDigits = 10;
        closingBracket = position < text.Length && text[position] == '['
            ? text.IndexOf(']', position, Math.Min(MaxDigits + 2, text.Length - position))
            : -1;
        return closingBracket > 0
            && int.TryParse(text.AsSpan()[(position + 1)..closingBracket], NumberStyles.None, CultureInfo.InvariantCulture, out var index)
            ? index
            : null;
    }
}
