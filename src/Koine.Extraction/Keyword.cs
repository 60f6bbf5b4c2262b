using System.Globalization;

namespace Koine.Extraction;

/// <summary>A function whose arguments hold a message, and which argument holds what.</summary>
public sealed record Keyword
{
    private Keyword(string name) => Name = name;

    /// <summary>The function's name, without what precedes its last dot.</summary>
    public string Name { get; }

    /// <summary>The name before the dot, if only calls on that object count.</summary>
    internal string? Receiver { get; init; }

    // Positions count from 0.
    internal int Singular { get; init; }

    internal int? Plural { get; init; }

    internal int? Context { get; init; }

    /// <summary>The number of arguments that a call must have.</summary>
    internal int? Total { get; init; }

    internal string? Note { get; init; }

    /// <summary>Whether the message is a key into a catalog, and not the source text itself.</summary>
    internal bool IsKeyed { get; init; }

    /// <summary>Whether the name has other uses, as <c>_</c> has in lodash, so that a call without a literal is no cause to warn.</summary>
    internal bool IsAmbiguous { get; init; }

    /// <summary>Whether it is a data annotation, which an application may choose not to translate.</summary>
    internal bool IsAnnotation { get; init; }

    /// <summary>Whether the message has plural forms although the call names only its key.</summary>
    internal bool IsPlural { get; init; }

    /// <summary>
    /// Reads xgettext's notation: <c>tr</c>, <c>tr:2</c>, <c>trn:1,2</c> for a plural, <c>trc:1c,2</c> with a context,
    /// <c>tr:1,2t</c> for calls with two arguments alone, <c>tr:1,"note"</c>. The name may be <c>object.method</c>.
    /// </summary>
    /// <exception cref="FormatException">The text is not in that notation.</exception>
    public static Keyword Parse(string notation)
    {
        ArgumentNullException.ThrowIfNull(notation);
        var halves = notation.Split(':', 2, StringSplitOptions.TrimEntries);
        var names = halves[0].Split('.');
        if (!Array.TrueForAll(names, IsName))
        {
            throw Malformed(notation);
        }

        var keyword = new Keyword(names[^1]) { Receiver = names.Length > 1 ? names[^2] : null };
        return halves.Length == 1 ? keyword : WithArguments(keyword, halves[1]) ?? throw Malformed(notation);
    }

    private static bool IsName(string name)
    {
        foreach (var character in name)
        {
            if (!char.IsLetterOrDigit(character) && character is not ('_' or '$'))
            {
                return false;
            }
        }

        return name.Length > 0;
    }

    private static Keyword? WithArguments(Keyword keyword, string arguments)
    {
        if (arguments.IndexOf('"') is >= 0 and var quote && arguments.LastIndexOf('"') is var endQuote && endQuote > quote)
        {
            keyword = keyword with { Note = arguments[(quote + 1)..endQuote] };
            arguments = arguments.Remove(quote, endQuote + 1 - quote);
        }

        var texts = 0;
        foreach (var item in arguments.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            var role = item[^1] is 'c' or 't' or 'g' ? item[^1] : ' ';
            var digits = item.AsSpan(0, item.Length - (role == ' ' ? 0 : 1));
            if (!int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) || number == 0)
            {
                return null;
            }

            keyword = role switch
            {
                'c' => keyword with { Context = number - 1 },
                't' => keyword with { Total = number },
                _ => ++texts == 1 ? keyword with { Singular = number - 1 } : keyword with { Plural = number - 1 },
            };
        }

        return texts is 1 or 2 && keyword.Context != keyword.Singular ? keyword : null;
    }

    private static FormatException Malformed(string notation) =>
        new($"'{notation}' is not a keyword. Write a name and the numbers of its arguments, as in tr, tr:2, trn:1,2 or trc:1c,2.");
}
