namespace Koine.Workbooks.Flow;

/// <summary>Something that holds or passes on text: a text itself, a formula, a range.</summary>
internal abstract class FlowNode
{
    // Nodes whose texts may meet in a comparison form a set, kept as a union-find forest.
    private FlowNode? _parent;

    public Roles Roles { get; set; }

    /// <summary>The nodes whose texts this one passes on unchanged.</summary>
    public virtual IReadOnlyList<FlowNode> Sources => [];

    /// <summary>The nodes whose texts this one passes on, or makes other text from.</summary>
    public virtual IReadOnlyList<FlowNode> Ingredients => Sources;

    /// <summary>Visits each node that can be reached. <paramref name="enter"/> returns false where there is no need to go on.</summary>
    public static void Walk(IEnumerable<FlowNode> starts, bool intoIngredients, Func<FlowNode, bool> enter)
    {
        // Formulas form chains far deeper than the call stack.
        var pending = new Stack<FlowNode>(starts);
        while (pending.TryPop(out var node))
        {
            var next = enter(node) ? (intoIngredients ? node.Ingredients : node.Sources) : [];
            for (var index = next.Count - 1; index >= 0; index--)
            {
                pending.Push(next[index]);
            }
        }
    }

    public bool Has(Roles anyOf) => (Roles & anyOf) != 0;

    /// <summary>Adds roles, and tells whether any was new.</summary>
    public bool Add(Roles roles)
    {
        var isNew = (Roles & roles) != roles;
        Roles |= roles;
        return isNew;
    }

    /// <summary>The node that stands for this one's set.</summary>
    public FlowNode Root()
    {
        var node = this;
        while (node._parent is { } parent)
        {
            node._parent = parent._parent ?? parent;
            node = node._parent;
        }

        return node;
    }

    public void Join(FlowNode other)
    {
        var root = Root();
        var otherRoot = other.Root();
        if (root != otherRoot)
        {
            otherRoot._parent = root;
        }
    }
}

/// <summary>Several nodes as one.</summary>
internal sealed class NodeGroup(IReadOnlyList<FlowNode> members) : FlowNode
{
    public override IReadOnlyList<FlowNode> Sources => members;
}
