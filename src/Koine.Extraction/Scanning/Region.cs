namespace Koine.Extraction;

/// <summary>Code of one language inside a file, such as a script in a page.</summary>
/// <param name="Text">The code.</param>
/// <param name="Offset">Where it begins in the file.</param>
internal sealed record Region(string Text, int Offset)
{
    /// <summary>Stands for each character of code that another scanner has dealt with, so that offsets stay true.</summary>
    public const char Blank = '\uE000';

    /// <summary>How many regions lie around this one.</summary>
    public int Depth { get; init; }

    public Region Slice(int start, int end) => new(Text[start..end], Offset + start) { Depth = Depth + 1 };
}
