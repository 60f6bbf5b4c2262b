using System.Globalization;

namespace Koine.Messages;

/// <summary>A piece of a parsed message. <see cref="Start"/> and <see cref="End"/> locate it in the text as written.</summary>
internal abstract record MessagePart(int Start, int End);

/// <summary>Text to show. <see cref="Value"/> has its escapes resolved.</summary>
internal sealed record TextPart(string Value, int Start, int End) : MessagePart(Start, End);

/// <summary>ICU's <c>#</c>: the number that chose the enclosing branch.</summary>
internal sealed record PoundPart(int Start) : MessagePart(Start, Start + 1);

/// <summary>The pipe between two vue-i18n plural forms, with the spaces around it.</summary>
internal sealed record PipePart(int Start, int End) : MessagePart(Start, End);

/// <summary>A value to show, padded to <see cref="Width"/> on the left, or on the right if that is negative.</summary>
internal record ArgumentPart(Placeholder Placeholder, int Width = 0)
    : MessagePart(Placeholder.Start, Placeholder.Start + Placeholder.Length)
{
    /// <summary>The argument's position, or -1 if it has a name.</summary>
    public int Index { get; } = int.TryParse(Placeholder.Name, NumberStyles.None, CultureInfo.InvariantCulture, out var index) ? index : -1;
}

/// <summary>An ICU plural, selectordinal or select, with a branch for each of the placeholder's selectors.</summary>
internal sealed record ChoicePart(Placeholder Placeholder, MessagePart[][] Branches, decimal Offset) : ArgumentPart(Placeholder);
