namespace Koine.Formats.Trees;

internal enum TreeKind
{
    Text,

    /// <summary>A number, a Boolean or null.</summary>
    Literal,
    Object,
    Array,
}
