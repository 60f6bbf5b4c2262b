namespace Koine.Extraction;

/// <summary>A file to read.</summary>
/// <param name="Path">The path as it follows from the argument that it was found by.</param>
/// <param name="FullPath">The full path.</param>
/// <param name="Kind">How to read it.</param>
internal sealed record SourceFile(string Path, string FullPath, SourceKind Kind)
{
    /// <summary>False for a file that was found in a folder.</summary>
    public bool IsNamed { get; init; }
}
