namespace Koine;

/// <summary>How much input Koine accepts before it refuses.</summary>
public sealed record Limits
{
    /// <summary>The limits that apply unless others are given.</summary>
    public static Limits Default { get; } = new();

    /// <summary>The size of a file, in bytes: 100 MB.</summary>
    public long MaxFileSize { get; init; } = 100L * 1024 * 1024;

    /// <summary>The size of a compressed file's content, in bytes: 1 GB.</summary>
    public long MaxUnpackedSize { get; init; } = 1024L * 1024 * 1024;

    /// <summary>How deep objects, arrays and elements may nest: 64.</summary>
    public int MaxDepth { get; init; } = 64;

    /// <summary>The length of one text or key, in characters: 1,048,576.</summary>
    public int MaxTextLength { get; init; } = 1024 * 1024;

    /// <summary>The time that a user's regular expression may take on one text: 2 seconds.</summary>
    public TimeSpan PatternTimeout { get; init; } = TimeSpan.FromSeconds(2);
}
