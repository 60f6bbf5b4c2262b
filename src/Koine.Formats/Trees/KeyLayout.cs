namespace Koine.Formats.Trees;

/// <summary>How keys are laid out in a tree.</summary>
internal enum KeyLayout
{
    /// <summary>Each key by its own path.</summary>
    AsIs,

    /// <summary>Every key by its dotted name, in one object.</summary>
    Flat,

    /// <summary>Dotted names become nested objects, unless they are sentences.</summary>
    Nested,
}
