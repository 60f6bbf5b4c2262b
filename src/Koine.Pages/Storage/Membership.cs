namespace Koine.Pages.Storage;

/// <summary>A site that a page is limited to. A page without such a row is on the sites of its parent.</summary>
internal sealed class Membership
{
    public int PageId { get; set; }

    public string Site { get; set; } = "";
}
