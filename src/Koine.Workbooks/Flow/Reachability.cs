namespace Koine.Workbooks.Flow;

/// <summary>Tells whether a node leads to one of a certain sort, and remembers the answers.</summary>
internal sealed class Reachability(Func<FlowNode, bool> isGoal, bool intoIngredients = false)
{
    private readonly Dictionary<FlowNode, bool> _known = [];

    public bool From(IEnumerable<FlowNode> nodes) => nodes.Any(From);

    public bool From(FlowNode start) => Known(start) ?? Search(start);

    private IReadOnlyList<FlowNode> Next(FlowNode node) => intoIngredients ? node.Ingredients : node.Sources;

    private bool? Known(FlowNode node)
    {
        if (isGoal(node))
        {
            return true;
        }

        if (Next(node).Count == 0)
        {
            return false;
        }

        return _known.TryGetValue(node, out var reaches) ? reaches : null;
    }

    private bool Search(FlowNode start)
    {
        HashSet<FlowNode> visited = [start];
        var path = new Stack<(FlowNode Node, int Next)>([(start, 0)]);
        var hasMetCycle = false;
        while (path.TryPop(out var step))
        {
            if (step.Next == Next(step.Node).Count)
            {
                // Within a cycle, a node may yet reach the goal through one that is still on the path.
                if (!hasMetCycle)
                {
                    _known[step.Node] = false;
                }

                continue;
            }

            path.Push((step.Node, step.Next + 1));
            var child = Next(step.Node)[step.Next];
            switch (Known(child))
            {
                case true:
                    return Remember(path.Select(passed => passed.Node), true);
                case null when visited.Add(child):
                    path.Push((child, 0));
                    break;
                case null:
                    hasMetCycle = true;
                    break;
            }
        }

        return Remember(visited, false);
    }

    private bool Remember(IEnumerable<FlowNode> nodes, bool reaches)
    {
        foreach (var node in nodes)
        {
            _known[node] = reaches;
        }

        return reaches;
    }
}
