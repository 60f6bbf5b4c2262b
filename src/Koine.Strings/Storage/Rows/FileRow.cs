namespace Koine.Strings.Storage;

/// <summary>What the files imported into one namespace and language held besides text.</summary>
internal sealed class FileRow
{
    public int ProjectId { get; set; }

    public required string Namespace { get; set; }

    public required string Language { get; set; }

    /// <summary>A <see cref="FileShape"/> as JSON; null once its import has been reverted.</summary>
    public string? Shape { get; set; }
}
