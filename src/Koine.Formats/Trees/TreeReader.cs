using Koine.Formats.Text;

namespace Koine.Formats.Trees;

/// <summary>Turns a parsed JSON or YAML tree into a catalog.</summary>
internal sealed class TreeReader(SourceText source, Catalog catalog)
{
    private readonly List<TreeLeaf> _leaves = [];

    /// <summary>What the file holds that the catalog does not.</summary>
    public List<(string What, MessageKey Key)> Extras { get; } = [];

    /// <param name="root">The tree.</param>
    /// <param name="dialect">How plurals are spelled; null to recognize it.</param>
    /// <param name="triesNesting">Whether an object of <c>one</c> and <c>other</c> is a plural, as in Rails.</param>
    public void Read(TreeNode root, string? dialect, bool triesNesting = false)
    {
        Flatten(root, []);
        var groups = FindGroups(new PluralGrouper(_leaves, root, catalog.Language), ref dialect, triesNesting);
        var groupsByLeaf = groups.SelectMany(group => group.Forms, (group, form) => (form.Leaf.Key, group)).ToDictionary();
        MessageKey? previous = null;
        foreach (var leaf in _leaves)
        {
            if (!leaf.IsText)
            {
                var json = leaf.Node.Kind switch { TreeKind.Object => "{}", TreeKind.Array => "[]", _ => leaf.Node.Value };
                catalog.Literals.Add(new CatalogLiteral(leaf.Key, json, previous));
                previous = leaf.Key;
                continue;
            }

            var group = groupsByLeaf.GetValueOrDefault(leaf.Key);
            previous = group?.Key ?? leaf.Key;
            var entry = catalog.Find(previous) ?? Add(leaf, group, dialect);
            foreach (var note in leaf.Node.Notes)
            {
                entry.Notes.Add(note);
            }
        }

        catalog.Header[HeaderFields.Dialect] = dialect;
        catalog.Header[HeaderFields.Order] = groups.Count == 0 ? null : HeaderList.FormatOrder(IrregularPlaces(groupsByLeaf));
    }

    /// <summary>The children that count, after a warning for each that a later one of the same name hides.</summary>
    public IEnumerable<TreeNode> Visible(TreeNode parent, Func<TreeNode, MessageKey> keyOf)
    {
        foreach (var child in parent.Children)
        {
            var winner = parent.Find(child.Name)!;
            if (winner == child)
            {
                yield return child;
                continue;
            }

            var key = keyOf(child);
            var message = $"The key '{key}' is also on line {source.Span(child.Start, child.Start).Line}, and hides the value there. "
                + "Remove one of the two.";
            var span = source.Span(winner.Start, winner.KeyEnd);
            catalog.Diagnostics.Add(new(DiagnosticSeverity.Warning, DiagnosticKind.DuplicateKey, message, source.Name, span, key));
            Extras.Add(("values that a duplicate key hides", key));
        }
    }

    private static List<PluralGroup> FindGroups(PluralGrouper grouper, ref string? dialect, bool triesNesting)
    {
        if (dialect is not (null or PluralDialect.Suffixes))
        {
            return [];
        }

        var isCertain = dialect is not null;
        (string Dialect, Func<List<PluralGroup>> Find)[] candidates =
        [
            (PluralDialect.Nested, () => triesNesting ? grouper.ByNesting() : []),
            (PluralDialect.Suffixes, () => grouper.BySuffix(isCertain: false).Count > 0 ? grouper.BySuffix(isCertain) : []),
            (PluralDialect.OldSuffixes, () => grouper.ByOldSuffix(isCertain)),
            (PluralDialect.Suffixes, () => isCertain ? grouper.BySuffix(isCertain) : []),
        ];
        foreach (var candidate in candidates)
        {
            if (candidate.Find() is { Count: > 0 } groups)
            {
                dialect = candidate.Dialect;
                return groups;
            }
        }

        return [];
    }

    private void Flatten(TreeNode parent, List<KeySegment> path)
    {
        foreach (var child in Visible(parent, hidden => new MessageKey([.. path, hidden.Name])))
        {
            path.Add(child.Name);
            if (child.Notes.Count > 0 && child.Kind != TreeKind.Text)
            {
                Extras.Add(("comments that belong to no message", new MessageKey(path)));
            }

            if (child.Children.Count > 0)
            {
                Flatten(child, path);
            }
            else
            {
                _leaves.Add(new TreeLeaf(new MessageKey(path), child));
            }

            path.RemoveAt(path.Count - 1);
        }
    }

    private CatalogEntry Add(TreeLeaf leaf, PluralGroup? group, string? dialect)
    {
        var node = leaf.Node;
        var plurals = group is not null ? new PluralTexts(group.Forms.Select(form => (form.Category, form.Leaf.Node.Value)))
            : dialect == PluralDialect.Pipes ? PipePlurals.Parse(node.Value, catalog.Language)
            : null;
        var entry = new CatalogEntry(group?.Key ?? leaf.Key)
        {
            Translation = plurals is null ? node.Value : null,
            Plurals = plurals,
            IsOrdinal = group?.Key.Name.EndsWith(PluralDialect.OrdinalSuffix, StringComparison.Ordinal) == true,
            Location = source.Span(node.Start, Math.Max(node.Start, node.KeyEnd)),
            TranslationLocation = source.Span(node.ValueStart, node.End),
        };
        catalog.Add(entry);
        return entry;
    }

    // A writer puts a message's forms together, from zero to other. Where the file did not, each form's predecessor is noted.
    private IEnumerable<(MessageKey Key, MessageKey? After)> IrregularPlaces(Dictionary<MessageKey, PluralGroup> groupsByLeaf)
    {
        var positions = _leaves.Select((leaf, index) => (leaf.Key, index)).ToDictionary();
        var irregular = groupsByLeaf.Values.Distinct().Where(group =>
        {
            var places = group.Forms.OrderBy(form => form.Category).Select(form => positions[form.Leaf.Key]).ToList();
            return !places.SequenceEqual(Enumerable.Range(places[0], places.Count));
        });
        return irregular
            .SelectMany(group => group.Forms.Select(form => positions[form.Leaf.Key]).Order().Skip(1))
            .Select(index => (_leaves[index].Key, (MessageKey?)_leaves[index - 1].Key));
    }
}
