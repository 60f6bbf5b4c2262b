namespace Koine.Extraction;

/// <summary>Finds <c>{{ expressions }}</c>.</summary>
internal static class Interpolations
{
    /// <summary>The places of the expressions, without their braces.</summary>
    public static List<Place> Find(string text, int start, int end)
    {
        var places = new List<Place>();
        while (text.IndexOf("{{", start, end - start, StringComparison.Ordinal) is >= 0 and var opening)
        {
            start = opening + 2;
            var close = FindClose(text, start, end, respectsQuotes: true) ?? FindClose(text, start, end, respectsQuotes: false);
            if (close is not null)
            {
                places.Add(new Place(start, close.Value));
                start = close.Value + 2;
            }
        }

        return places;
    }

    // The expression may hold braces of its own: {{ 'Hi {{name}}' | translate:{ name: user.name }}}
    private static int? FindClose(string text, int start, int end, bool respectsQuotes)
    {
        var braces = 0;
        var quote = '\0';
        for (var index = start; index < end - 1; index++)
        {
            var character = text[index];
            if (quote != '\0')
            {
                if (character == '\n')
                {
                    return null;
                }

                index += character == '\\' ? 1 : 0;
                quote = character == quote ? '\0' : quote;
            }
            else if (character is '"' or '\'' or '`' && respectsQuotes)
            {
                quote = character;
            }
            else if (character is '{' or '}' && text[index + 1] == character && braces <= 0)
            {
                return character == '}' ? index : null;
            }
            else if (respectsQuotes)
            {
                braces += character switch { '{' => 1, '}' => -1, _ => 0 };
            }
        }

        return null;
    }

    internal sealed record Place(int Start, int End);
}
