namespace Koine.Formats;

/// <summary>A reference to source code, <c>path</c> or <c>path:line</c>.</summary>
internal static class SourceReference
{
    public static (string Path, string? Line) Split(string reference)
    {
        var colon = reference.LastIndexOf(':');
        var hasLine = colon > 0 && colon < reference.Length - 1
            && reference[(colon + 1)..].All(digit => char.IsAsciiDigit(digit) || digit == ',');
        return hasLine ? (reference[..colon], reference[(colon + 1)..]) : (reference, null);
    }
}
