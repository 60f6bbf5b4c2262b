namespace Koine.Formats.Trees;

/// <summary>Pairs the members that a container has with those that it is to have.</summary>
internal static class MemberPairs
{
    /// <summary>
    /// The members to write, in order. A new one has no old node. One that a duplicate hides has no new node, and stays as it is for as
    /// long as its key does.
    /// </summary>
    public static List<(TreeNode? Old, TreeNode? New)> Arrange(TreeNode old, TreeNode wanted, bool isReordered)
    {
        var pairs = new List<(TreeNode?, TreeNode?)>();
        if (isReordered || wanted.Kind == TreeKind.Array)
        {
            var hidden = old.Children.Where(child => old.Find(child.Name) != child).ToLookup(child => child.Name);
            foreach (var child in wanted.Children)
            {
                pairs.AddRange(hidden[child.Name].Select(duplicate => ((TreeNode?)duplicate, (TreeNode?)null)));
                pairs.Add((old.Find(child.Name), child));
            }

            return pairs;
        }

        // The file's order holds, and each new member follows the member that precedes it in the catalog.
        var added = new Dictionary<TreeNode, List<(TreeNode?, TreeNode?)>>();
        var run = pairs;
        foreach (var child in wanted.Children)
        {
            if (old.Find(child.Name) is { } existing)
            {
                run = [];
                added[existing] = run;
            }
            else
            {
                run.Add((null, child));
            }
        }

        foreach (var child in old.Children)
        {
            if (wanted.Find(child.Name) is { } twin)
            {
                pairs.Add((child, old.Find(child.Name) == child ? twin : null));
                pairs.AddRange(added.GetValueOrDefault(child) ?? []);
            }
        }

        return pairs;
    }
}
