namespace Koine.Formats.Trees;

/// <summary>The leaves of a tree that together make one plural message.</summary>
internal sealed class PluralGroup(MessageKey key)
{
    public MessageKey Key => key;

    public List<(PluralCategory Category, TreeLeaf Leaf)> Forms { get; } = [];

    public bool Has(PluralCategory category) => Forms.Exists(form => form.Category == category);

    public bool Mentions(string text) => Forms.Exists(form => form.Leaf.Node.Value.Contains(text, StringComparison.Ordinal));
}
