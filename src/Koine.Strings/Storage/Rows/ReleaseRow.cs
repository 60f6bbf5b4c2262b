namespace Koine.Strings.Storage;

/// <summary>A release, which holds its own copy of all that it publishes.</summary>
internal sealed class ReleaseRow
{
    public int ProjectId { get; set; }

    public int Number { get; set; }

    public string? Note { get; set; }

    public required string Actor { get; set; }

    public long MadeAt { get; set; }

    public required byte[] Content { get; set; }
}
