namespace Koine.Formats.Trees;

/// <summary>Builds the tree that a list of leaves describes, and refuses keys that need the same place.</summary>
internal sealed class TreeBuilder(KeyLayout layout, WriteReport report)
{
    private const int MaxGapsInArrays = 100_000;

    private int _gaps;
    private bool _isTooDeep;

    /// <param name="leaves">The leaves, in order.</param>
    /// <param name="emptyKind">What the root is if there are no leaves.</param>
    public TreeNode Build(List<TreeLeaf> leaves, TreeKind emptyKind = TreeKind.Object)
    {
        var root = leaves.Count == 0 ? new TreeNode(emptyKind) : Container(PathOf(leaves[0].Key)[0], leaves[0]);
        foreach (var leaf in leaves)
        {
            Insert(root, leaf);
        }

        CompleteArrays(root);
        return root;
    }

    private static TreeNode Container(KeySegment firstChild, TreeLeaf leaf) =>
        new(firstChild.Index is null ? TreeKind.Object : TreeKind.Array) { Owner = leaf.Node.Owner };

    private static IEnumerable<KeySegment> SplitDots(KeySegment step)
    {
        var names = step.Name.Split('.');
        return names.Length == 1 || names.Contains("") || step.Name.Any(char.IsWhiteSpace)
            ? [step]
            : names.Select(name => new KeySegment(name));
    }

    private IReadOnlyList<KeySegment> PathOf(MessageKey key) => layout switch
    {
        KeyLayout.Flat => [key.Name],
        KeyLayout.Nested => [.. key.Path.SelectMany(SplitDots)],
        _ => key.Path,
    };

    private void Insert(TreeNode parent, TreeLeaf leaf)
    {
        var path = PathOf(leaf.Key);
        var owner = leaf.Node.Owner!;
        if (path.Count > ReadLimits.DeepestPossible)
        {
            throw report.Error(
                DiagnosticKind.Limit,
                $"The key '{owner}' nests more than {ReadLimits.DeepestPossible} deep. Flatten it.",
                owner);
        }

        if (path.Count > Limits.Default.MaxDepth && !_isTooDeep)
        {
            _isTooDeep = true;
            var message = $"The key '{owner}' nests so deep that reading the file needs a higher limit on depth.";
            report.Warn(DiagnosticKind.Limit, message, owner);
        }

        for (var step = 0; step < path.Count; step++)
        {
            var existing = parent.Find(path[step]);
            var isLast = step == path.Count - 1;
            if (parent.Kind != (path[step].Index is null ? TreeKind.Object : TreeKind.Array) || (isLast && existing is not null))
            {
                var place = string.Join('.', path.Take(existing is null ? step : step + 1));
                var cause = existing is { IsContainer: false } ? $"both would be written as '{place}'"
                    : existing is null && parent.IsContainer ? $"'{place}' would be both an object and an array"
                    : $"'{place}' would be both a value and a group of keys";
                throw report.Clash((existing ?? parent).Owner!, owner, cause);
            }

            parent = existing ?? parent.Add(path[step], isLast ? leaf.Node : Container(path[step + 1], leaf));
        }
    }

    private void CompleteArrays(TreeNode node)
    {
        if (node is { Kind: TreeKind.Array, Children.Count: > 0 })
        {
            var last = node.Children.MaxBy(child => child.Name.Index)!;
            var gaps = last.Name.Index!.Value - node.Children.Count + 1L;
            if (gaps + _gaps > MaxGapsInArrays)
            {
                throw report.Error(
                    DiagnosticKind.Limit,
                    $"The key '{last.Owner}' lies far beyond the end of its array. Renumber it.",
                    last.Owner);
            }

            _gaps += (int)gaps;
            node.FillGaps(last.Name.Index.Value + 1);
        }

        foreach (var child in node.Children)
        {
            CompleteArrays(child);
        }
    }
}
