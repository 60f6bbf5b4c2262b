namespace Koine.Messages;

/// <summary>Reads <c>{{name}}</c>, i18next's <c>{{- name, format}}</c> and <c>$t(key)</c>, Angular's <c>{{name | pipe}}</c>.</summary>
internal sealed class DoubleBraceParser(string text)
{
    // Keeps a text full of unclosed openers from taking quadratic time.
    private const int MaxPlaceholderLength = 500;

    public MessagePart[] Parse()
    {
        var parts = new PartList(text);
        for (var position = 0; position < text.Length; position++)
        {
            var rest = text.AsSpan(position, Math.Min(MaxPlaceholderLength, text.Length - position));
            var placeholder = rest switch
            {
                ['{', '{', ..] => ReadValue(rest, position),
                ['$', 't', '(', ..] => ReadReference(rest, position),
                _ => null,
            };
            if (placeholder is not null)
            {
                parts.Add(new ArgumentPart(placeholder));
                position += placeholder.Length - 1;
            }
        }

        return parts.Finish(text.Length);
    }

    private static Placeholder? ReadValue(ReadOnlySpan<char> rest, int start)
    {
        var closer = rest[2..] is ['{', ..] ? "}}}" : "}}";
        var close = rest.IndexOf(closer);
        if (close < 0 || rest[closer.Length..close].Contains("{{", StringComparison.Ordinal))
        {
            return null;
        }

        var inside = rest[closer.Length..close].TrimStart('-').Trim();
        var separator = inside.IndexOfAny(',', '|');
        var name = separator < 0 ? inside : inside[..separator].TrimEnd();
        var format = separator < 0 ? null : inside[(separator + 1)..].Trim().ToString();
        return name.IsEmpty ? null : new Placeholder(name.ToString(), PlaceholderKind.Value, start, close + closer.Length, format);
    }

    private static Placeholder? ReadReference(ReadOnlySpan<char> rest, int start)
    {
        var close = rest.IndexOf(')');
        var key = close < 0 ? [] : rest["$t(".Length..rest.IndexOfAny(',', ')')].Trim();
        return key.IsEmpty ? null : new Placeholder(key.ToString(), PlaceholderKind.Reference, start, close + 1);
    }
}
