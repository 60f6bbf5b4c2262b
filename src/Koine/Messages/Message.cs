using System.Diagnostics.CodeAnalysis;
using Koine.Messages;

namespace Koine;

/// <summary>A text with placeholders, parsed once so that it can be checked, or formatted many times from any thread.</summary>
public sealed class Message
{
    private Message(string text, MessageSyntax syntax, MessagePart[] parts)
    {
        Text = text;
        Syntax = syntax;
        Parts = parts;
        Constant = parts switch
        {
            [] => "",
            [TextPart only] => only.Value,
            _ => null,
        };
    }

    /// <summary>The message as it was written.</summary>
    public string Text { get; }

    /// <summary>The dialect it was read in.</summary>
    public MessageSyntax Syntax { get; }

    /// <summary>The placeholders in the order they begin, those inside branches included.</summary>
    public IReadOnlyList<Placeholder> Placeholders => field ??= [.. AllParts.OfType<ArgumentPart>().Select(part => part.Placeholder)];

    /// <summary>The plural forms that vue-i18n writes between pipes, trimmed. Any other message is its own single variant.</summary>
    public IReadOnlyList<string> Variants => field ??= [.. VariantRanges().Select(range => Text[range])];

    internal MessagePart[] Parts { get; }

    /// <summary>The result of formatting, if no argument can change it.</summary>
    internal string? Constant { get; }

    internal IEnumerable<MessagePart> AllParts => Flatten(Parts);

    /// <summary>Reads a message in the dialect that <see cref="DetectSyntax(string)"/> finds.</summary>
    /// <inheritdoc cref="Parse(string, MessageSyntax)" />
    public static Message Parse(string text) => Parse(text, DetectSyntax(text));

    /// <summary>Reads a message. Only .NET and ICU messages can be malformed; in other dialects what is no placeholder is text.</summary>
    /// <exception cref="MessageFormatException">The message is malformed.</exception>
    public static Message Parse(string text, MessageSyntax syntax)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new Message(text, syntax, syntax switch
        {
            MessageSyntax.Plain => [new TextPart(text, 0, text.Length)],
            MessageSyntax.DotNet => new CompositeParser(text, allowsNames: false).Parse(),
            MessageSyntax.Named => new CompositeParser(text, allowsNames: true).Parse(),
            MessageSyntax.DoubleBrace => new DoubleBraceParser(text).Parse(),
            MessageSyntax.Printf => new PrintfParser(text).Parse(),
            MessageSyntax.Icu => new IcuParser(text).Parse(),
            MessageSyntax.VueI18n => new VueParser(text).Parse(),
            _ => throw new ArgumentOutOfRangeException(nameof(syntax)),
        });
    }

    /// <summary>Reads a message, and returns false with the reason if it is malformed.</summary>
    public static bool TryParse(
        string text,
        MessageSyntax syntax,
        [NotNullWhen(true)] out Message? message,
        [NotNullWhen(false)] out MessageFormatException? error)
    {
        try
        {
            (message, error) = (Parse(text, syntax), null);
            return true;
        }
        catch (MessageFormatException malformed)
        {
            (message, error) = (null, malformed);
            return false;
        }
    }

    /// <summary>Tells the dialect of one text by its placeholders; <see cref="MessageSyntax.Plain"/> if it has none.</summary>
    public static MessageSyntax DetectSyntax(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return SyntaxDetector.Detect(text);
    }

    /// <summary>
    /// Tells the dialect of a whole file. This is surer than asking of each text: <c>{name}</c> alone could be any of three dialects,
    /// and a pipe means a plural only among vue-i18n messages.
    /// </summary>
    public static MessageSyntax DetectSyntax(IEnumerable<string> texts)
    {
        ArgumentNullException.ThrowIfNull(texts);
        return SyntaxDetector.Detect(texts);
    }

    /// <summary>The dialect that gettext flags such as <c>python-format</c> or <c>no-c-format</c> declare; null if none does.</summary>
    public static MessageSyntax? SyntaxFromFlags(IEnumerable<string> flags)
    {
        ArgumentNullException.ThrowIfNull(flags);
        return SyntaxDetector.FromFlags(flags);
    }

    /// <summary>Returns <see cref="Text"/>.</summary>
    public override string ToString() => Text;

    internal IEnumerable<Range> VariantRanges()
    {
        var start = 0;
        foreach (var pipe in Parts.OfType<PipePart>())
        {
            yield return start..pipe.Start;
            start = pipe.End;
        }

        yield return start..Text.Length;
    }

    private static IEnumerable<MessagePart> Flatten(MessagePart[] parts) =>
        parts.SelectMany(part => part is ChoicePart choice ? choice.Branches.SelectMany(Flatten).Prepend(part) : [part]);
}
