namespace Koine.Cli;

/// <summary>A file that a command is to work on, and how it came to.</summary>
internal sealed record CatalogPath(string Path)
{
    /// <summary>False for a file that was found in a folder, by a pattern or through koine.json.</summary>
    public bool IsNamed { get; init; }

    /// <summary>The folder argument that it was found in.</summary>
    public string? Folder { get; init; }

    /// <summary>The item of koine.json that it belongs to.</summary>
    public CatalogSet? Set { get; init; }

    /// <summary>Its match, if it was found by a pattern.</summary>
    public PatternMatch? Match { get; init; }

    /// <summary>The position of the argument that led to it.</summary>
    public int Argument { get; init; }
}
