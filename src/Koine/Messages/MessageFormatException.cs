namespace Koine;

/// <summary>A message is malformed, or does not fit the arguments it was given.</summary>
/// <param name="message">The cause and the remedy.</param>
/// <param name="position">The index in the message's text where the fault is.</param>
public sealed class MessageFormatException(string message, int position) : FormatException(message)
{
    /// <summary>The index in the message's text where the fault is.</summary>
    public int Position { get; } = position;
}
