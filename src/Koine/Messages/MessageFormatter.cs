using System.Globalization;
using Koine.Messages;

namespace Koine;

/// <summary>Fills in .NET, named, double-brace and ICU messages. One formatter serves any number of threads.</summary>
/// <param name="language">The language that the messages are written in. Its rules choose plural forms.</param>
public sealed class MessageFormatter(Language language)
{
    /// <summary>The language that the messages are written in.</summary>
    public Language Language { get; } = language ?? throw new ArgumentNullException(nameof(language));

    /// <summary>The culture of numbers and dates; by default the language's own.</summary>
    public CultureInfo Culture
    {
        get => field ?? Language.Culture;
        init;
    }

    /// <summary>Applied to the text of every argument, but not to the message itself: an HTML encoder, for example.</summary>
    public Func<string, string>? EncodeArgument { get; init; }

    /// <summary>Formats a message with arguments by position. A message without placeholders costs no allocation.</summary>
    /// <exception cref="MessageFormatException">An argument is missing, or does not fit its placeholder.</exception>
    /// <exception cref="NotSupportedException">The message is in the printf or vue-i18n dialect, and has placeholders.</exception>
    public string Format(Message message, params ReadOnlySpan<object?> arguments) => Render(message, new MessageArguments(arguments));

    /// <summary>Formats a message with arguments by name.</summary>
    /// <inheritdoc cref="Format" />
    public string FormatNamed(Message message, params ReadOnlySpan<(string Name, object? Value)> arguments) =>
        Render(message, new MessageArguments(arguments));

    /// <inheritdoc cref="FormatNamed(Message, ReadOnlySpan{ValueTuple{string, object}})" />
    public string FormatNamed(Message message, IReadOnlyDictionary<string, object?> arguments)
    {
        ArgumentNullException.ThrowIfNull(arguments);
        return Render(message, new MessageArguments(arguments));
    }

    private string Render(Message message, MessageArguments arguments)
    {
        ArgumentNullException.ThrowIfNull(message);
        if (message.Constant is { } constant)
        {
            return constant;
        }

        if (message.Syntax is MessageSyntax.Printf or MessageSyntax.VueI18n)
        {
            throw new NotSupportedException($"Koine checks {message.Syntax} messages, but leaves formatting them to their own libraries.");
        }

        var writer = new MessageWriter(this, message.Syntax, arguments, stackalloc char[256]);
        return writer.Write(message.Parts);
    }
}
