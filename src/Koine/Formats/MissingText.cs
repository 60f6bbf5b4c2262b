namespace Koine;

/// <summary>What is written for a message without a usable translation, in a format that cannot say it is missing.</summary>
public enum MissingText
{
    /// <summary>Nothing, so that the application falls back. A template (no language, no translation) gives its source texts.</summary>
    Omit,

    /// <summary>An empty string.</summary>
    Empty,

    /// <summary>The source text.</summary>
    Source,

    /// <summary>The source text after <c>[MISSING] </c>.</summary>
    Marked,
}
