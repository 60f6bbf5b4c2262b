namespace Koine.Formats.Trees;

/// <summary>Puts leaves back behind those that they followed in the file that they came from.</summary>
internal static class LeafOrder
{
    /// <summary>
    /// Moves each leaf behind its predecessor, or to the front for null. One whose predecessor is gone stays where it is.
    /// </summary>
    public static List<TreeLeaf> Apply(List<TreeLeaf> leaves, List<(MessageKey Key, MessageKey? After)> moves)
    {
        var present = leaves.Select(leaf => leaf.Key).ToHashSet();
        var predecessors = new Dictionary<MessageKey, MessageKey?>();
        foreach (var (key, after) in moves.Where(move => move.After is null || present.Contains(move.After)))
        {
            predecessors.TryAdd(key, after);
        }

        var followers = leaves.Where(leaf => predecessors.ContainsKey(leaf.Key)).ToLookup(leaf => predecessors[leaf.Key]);
        var ordered = new List<TreeLeaf>();
        var done = new HashSet<TreeLeaf>();

        // The last part catches leaves that follow each other in a circle, which an edited header can ask for.
        var pending = new Stack<TreeLeaf>(
            followers[null].Concat(leaves.Where(leaf => !predecessors.ContainsKey(leaf.Key))).Concat(leaves).Reverse());
        while (pending.TryPop(out var leaf))
        {
            if (done.Add(leaf))
            {
                ordered.Add(leaf);
                foreach (var follower in followers[leaf.Key].Reverse())
                {
                    pending.Push(follower);
                }
            }
        }

        return ordered;
    }
}
