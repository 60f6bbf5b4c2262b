namespace Koine.Pages.Storage;

/// <summary>A component on a page's draft.</summary>
internal sealed class Placement
{
    public int PageId { get; set; }

    public int Position { get; set; }

    public int ComponentId { get; set; }
}
