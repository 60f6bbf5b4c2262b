namespace Koine.Formats.Trees;

/// <summary>How a YAML node is spelled, which decides how it can be changed.</summary>
internal enum TreeStyle
{
    /// <summary>A scalar without quotes, or a container with a line for each child.</summary>
    Plain,
    SingleQuoted,
    DoubleQuoted,

    /// <summary>A scalar on the lines after <c>|</c> or <c>&gt;</c>.</summary>
    Block,

    /// <summary>A container in brackets or braces.</summary>
    Flow,

    /// <summary>A reference such as <c>*name</c>.</summary>
    Alias,

    /// <summary>A member that a merge key (<c>&lt;&lt;</c>) brings in. It has no place of its own.</summary>
    Merged,
}
