namespace Koine.Pages.Storage;

/// <summary>
/// A path at which a page is, or once was. An old path names the page and not its next path, so redirects can form no chain or loop.
/// </summary>
internal sealed class Address
{
    /// <summary>PostgreSQL indexes about 2,700 bytes, and a character takes up to four.</summary>
    public const int MaxPathLength = 600;

    /// <summary>Like <c>/guide/vienna</c>, and empty for the home page.</summary>
    public string Path { get; set; } = "";

    public string Site { get; set; } = "";

    public string Language { get; set; } = "";

    public int PageId { get; set; }

    public bool IsCurrent { get; set; }

    /// <summary>The <see cref="Page.Policy"/> of each protected page on the way here, each ended by a line feed. Empty if public.</summary>
    public string Policies { get; set; } = "";
}
