namespace Koine.Pages.Serving;

internal sealed record MenuRow(int Id, int? ParentId, int Position, string Path, string Title);

/// <summary>Nests the pages of a menu.</summary>
internal sealed class Menu(List<MenuRow> rows, SiteUrls urls, string? currentPath)
{
    private readonly ILookup<int?, MenuRow> _children =
        rows.OrderBy(row => row.Position).ThenBy(row => row.Id).ToLookup(row => row.ParentId);

    public List<PageLink> Below(int? parentId, int depth)
    {
        if (depth < 1)
        {
            return [];
        }

        var level = parentId is null ? FirstLevel() : _children[parentId];
        return [.. level.Select(row => ToLink(row, depth))];
    }

    // The home page, then its children, then the other pages at the top. The children count whether it is in the menu or not.
    private IEnumerable<MenuRow> FirstLevel() => rows
        .Where(row => row.Path.LastIndexOf('/') <= 0)
        .OrderBy(row => row.Path.Length > 0)
        .ThenBy(row => row.ParentId is null)
        .ThenBy(row => row.Position)
        .ThenBy(row => row.Id);

    private PageLink ToLink(MenuRow row, int depth) => new(row.Title, urls.Link(row.Path))
    {
        IsCurrent = row.Path == currentPath,
        IsAncestor = row.Path.Length > 0 && currentPath?.StartsWith(row.Path + "/", StringComparison.Ordinal) == true,
        Children = row.Path.Length == 0 ? [] : Below(row.Id, depth - 1),
    };
}
