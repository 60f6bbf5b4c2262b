using Koine.Pages.Tree;

namespace Koine.Pages.Editor.Outline;

/// <summary>A page as a row of the tree.</summary>
internal sealed class TreeNode(Page page, int childCount)
{
    public Page Page => page;

    public int ChildCount => childCount;

    public PageStatus? Status { get; set; }

    /// <summary>The languages in which visitors can reach it.</summary>
    public List<string> Online { get; set; } = [];

    /// <summary>Null while it is closed.</summary>
    public TreeBranch? Children { get; set; }
}

/// <summary>Some of a page's children. Only open branches are read, so a large site costs no more than a small one.</summary>
internal sealed record TreeBranch(int? ParentId, List<TreeNode> Nodes, int Skipped, int? NextId)
{
    public const int Size = 100;

    private const int MaxOpenBranches = 50;

    private IEnumerable<TreeNode> All => Nodes.SelectMany(node => (node.Children?.All ?? []).Prepend(node));

    /// <summary>Reads the children of a page, with those of the pages that are open.</summary>
    public static async Task<TreeBranch> LoadAsync(PagesRequest request, int? parentId, int skipped, IEnumerable<int> open)
    {
        var db = request.Db;
        var root = await ReadAsync(request, parentId, skipped, open.Take(MaxOpenBranches).ToHashSet());
        var nodes = root.All.ToList();
        int[] ids = [.. nodes.Select(node => node.Page.Id)];
        var statuses = await PageStatuses.LoadAsync(db, ids, [request.Language], request.Aborted);
        var addresses = await db.Addresses
            .Where(address => ids.Contains(address.PageId) && address.IsCurrent)
            .Select(address => new { address.PageId, address.Language })
            .ToListAsync(request.Aborted);
        var online = addresses.ToLookup(address => address.PageId, address => address.Language);
        foreach (var node in nodes)
        {
            node.Status = statuses[node.Page.Id].FirstOrDefault();
            node.Online = [.. db.Languages.Select(language => language.Tag).Intersect(online[node.Page.Id])];
        }

        return root;
    }

    private static async Task<TreeBranch> ReadAsync(PagesRequest request, int? parentId, int skipped, HashSet<int> open)
    {
        var pages = request.Db.Pages;
        var nodes = await pages.InLanguage(request.Language.Tag)
            .Where(page => page.ParentId == parentId)
            .OrderBy(page => page.Position)
            .ThenBy(page => page.Id)
            .Skip(skipped)
            .Take(Size + 1)
            .Select(page => new TreeNode(page, pages.Count(child => child.ParentId == page.Id)))
            .ToListAsync(request.Aborted);
        foreach (var node in nodes.Take(Size).Where(node => node.ChildCount > 0 && open.Remove(node.Page.Id)))
        {
            node.Children = await ReadAsync(request, node.Page.Id, skipped: 0, open);
        }

        return new TreeBranch(parentId, [.. nodes.Take(Size)], skipped, nodes.ElementAtOrDefault(Size)?.Page.Id);
    }
}
