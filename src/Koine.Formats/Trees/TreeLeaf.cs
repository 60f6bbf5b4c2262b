namespace Koine.Formats.Trees;

/// <summary>A text or a literal of a tree under its full path. An empty container counts as a literal.</summary>
internal sealed record TreeLeaf(MessageKey Key, TreeNode Node)
{
    public bool IsText => Node.Kind == TreeKind.Text;
}
