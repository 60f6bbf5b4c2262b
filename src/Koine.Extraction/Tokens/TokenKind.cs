namespace Koine.Extraction;

/// <summary>What a token is, in any of the languages that are read as tokens.</summary>
internal enum TokenKind : byte
{
    /// <summary>What lies before the first token and after the last.</summary>
    None,

    /// <summary>An identifier or a reserved word.</summary>
    Name,

    /// <summary>A string whose whole value is known.</summary>
    String,

    /// <summary>An operator, a separator or a bracket.</summary>
    Punctuation,

    /// <summary>The text of an interpolated string up to its first expression. It acts as an opening bracket.</summary>
    TemplateStart,

    /// <summary>The text between two expressions of an interpolated string.</summary>
    TemplateMiddle,

    /// <summary>The text after the last expression of an interpolated string. It acts as a closing bracket.</summary>
    TemplateEnd,

    /// <summary>A number, a regular expression, or an end of a JSX element.</summary>
    Other,
}
