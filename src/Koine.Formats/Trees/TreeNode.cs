namespace Koine.Formats.Trees;

/// <summary>A value of a JSON or YAML document, either as it was parsed or as it is to be written.</summary>
internal sealed class TreeNode(TreeKind kind, string value = "")
{
    private Dictionary<KeySegment, TreeNode>? _childrenByName;
    private List<TreeNode>? _children;

    public TreeKind Kind => kind;

    /// <summary>The text, or the JSON of a literal.</summary>
    public string Value => value;

    public KeySegment Name { get; set; }

    /// <summary>The members or items in order, with any that a later duplicate hides.</summary>
    public IReadOnlyList<TreeNode> Children => (IReadOnlyList<TreeNode>?)_children ?? [];

    public bool IsContainer => kind is TreeKind.Object or TreeKind.Array;

    /// <summary>The comment lines right above the member.</summary>
    public IList<string> Notes { get; set; } = Array.Empty<string>();

    /// <summary>Whether <see cref="Notes"/> replace the comments that the file has above this member.</summary>
    public bool HasOwnNotes { get; set; }

    /// <summary>The key of the message that this node was made for.</summary>
    public MessageKey? Owner { get; init; }

    /// <summary>Where the member begins: at its key, if it has one.</summary>
    public int Start { get; set; }

    public int KeyEnd { get; set; }

    public int ValueStart { get; set; }

    public int End { get; set; }

    /// <summary>How a YAML node is spelled.</summary>
    public TreeStyle Style { get; set; }

    /// <summary>The child of that name; the last one, as in JavaScript, if there are several.</summary>
    public TreeNode? Find(KeySegment name) => _childrenByName?.GetValueOrDefault(name);

    public TreeNode Add(KeySegment name, TreeNode child)
    {
        child.Name = name;
        (_children ??= []).Add(child);
        (_childrenByName ??= [])[name] = child;
        return child;
    }

    /// <summary>Puts an array's items in order, with null in any gap, so that a missing item does not shift the later ones.</summary>
    public void FillGaps(int length) =>
        _children = [.. Enumerable.Range(0, length).Select(index => Find(index) ?? Add(index, new TreeNode(TreeKind.Literal, "null")))];

    /// <summary>Tells whether two trees hold the same values, in whatever order.</summary>
    public bool HasValueOf(TreeNode other) =>
        kind == other.Kind
        && value == other.Value
        && (_childrenByName?.Count ?? 0) == (other._childrenByName?.Count ?? 0)
        && (_childrenByName?.Values.All(child => other.Find(child.Name) is { } twin && child.HasValueOf(twin)) ?? true);
}
