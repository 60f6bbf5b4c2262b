using Koine.Formats.Gettext;

namespace Koine.Formats.Trees;

/// <summary>Spells the entries and literals of a catalog as the leaves of a tree, in order.</summary>
/// <param name="catalog">The catalog being written.</param>
/// <param name="original">What the file being updated held.</param>
/// <param name="dialect">How to spell plurals.</param>
/// <param name="report">Where losses are noted.</param>
internal sealed class LeafWriter(Catalog catalog, Catalog? original, string dialect, WriteReport report)
{
    /// <summary>The file's tree, whose spelling of an unchanged plural is kept.</summary>
    public TreeNode? OriginalRoot { get; init; }

    public bool WithLiterals { get; init; } = true;

    public List<TreeLeaf> Write()
    {
        var usable = new UsableTexts(catalog, original, report);
        var leaves = new List<TreeLeaf>();
        var lastLeafOf = new Dictionary<MessageKey, MessageKey?>();
        foreach (var entry in catalog.Entries)
        {
            if (usable.Of(entry) is { } translated)
            {
                leaves.AddRange(Spell(translated, WithoutContext(entry.Key), entry.Notes));
            }

            lastLeafOf[entry.Key] = leaves.Count > 0 ? leaves[^1].Key : null;
        }

        var moves = original is null ? HeaderList.ParseOrder(catalog.Header[HeaderFields.Order]).ToList() : [];
        if (WithLiterals)
        {
            AddLiterals(leaves, moves, lastLeafOf);
        }

        return moves.Count == 0 ? leaves : LeafOrder.Apply(leaves, moves);
    }

    private static TreeLeaf Leaf(MessageKey key, string text, CatalogEntry owner) =>
        new(key, new TreeNode(TreeKind.Text, text) { Owner = owner.Key });

    private void AddLiterals(
        List<TreeLeaf> leaves,
        List<(MessageKey Key, MessageKey? After)> moves,
        Dictionary<MessageKey, MessageKey?> lastLeafOf)
    {
        // A null or an empty container only holds a place, and gives way to text that arrives there.
        var taken = leaves
            .SelectMany(
                leaf => Enumerable.Range(1, catalog.Literals.Count == 0 ? 0 : leaf.Key.Path.Count),
                (leaf, steps) => leaf.Key.Path.Take(steps))
            .Select(path => new MessageKey(path))
            .ToHashSet();
        var placed = moves.Select(move => move.Key).ToHashSet();
        foreach (var literal in catalog.Literals)
        {
            var after = literal.After is null ? null : lastLeafOf.GetValueOrDefault(literal.After, literal.After);
            if (taken.Contains(literal.Key) && literal.Json is "null" or "{}" or "[]")
            {
                lastLeafOf.TryAdd(literal.Key, after);
                continue;
            }

            var kind = literal.Json switch { "{}" => TreeKind.Object, "[]" => TreeKind.Array, _ => TreeKind.Literal };
            if (kind == TreeKind.Literal && !LiteralSyntax.IsJson(literal.Json))
            {
                var message = $"The value '{literal.Json}' of '{literal.Key}' is no number, Boolean or null. Make it an entry instead.";
                throw report.Error(DiagnosticKind.Syntax, message, literal.Key);
            }

            leaves.Add(new TreeLeaf(literal.Key, new TreeNode(kind, kind == TreeKind.Literal ? literal.Json : "") { Owner = literal.Key }));
            if (placed.Add(literal.Key))
            {
                moves.Add((literal.Key, after));
            }
        }
    }

    // This is how i18next spells a context, and it keeps two meanings of one word apart in any other library too.
    private MessageKey WithoutContext(MessageKey key)
    {
        if (key.Context is null)
        {
            return key;
        }

        report.Drop("contexts", key, "each became part of its key, as in 'key_context'");
        return PluralDialect.FormKey(key.WithContext(null), "_" + key.Context);
    }

    private List<TreeLeaf> Spell(CatalogEntry entry, MessageKey key, IList<string> notes)
    {
        var leaves = entry.Plurals?.Texts.Any() != true || (!entry.Plurals.HasText && entry.Translation is not null)
            ? [Leaf(key, entry.Translation ?? "", entry)]
            : SpellPlural(entry, key).ToList();
        if (leaves.Count > 0)
        {
            leaves[0].Node.Notes = notes;
        }

        // The notes of a plural may be spread over its forms, and stay so unless they have changed.
        foreach (var leaf in original?.Find(entry.Key)?.Notes.SequenceEqual(notes) == true ? [] : leaves)
        {
            leaf.Node.HasOwnNotes = true;
        }

        return leaves;
    }

    private IEnumerable<TreeLeaf> SpellPlural(CatalogEntry entry, MessageKey key)
    {
        if (dialect is PluralDialect.Pipes or PluralDialect.Icu)
        {
            var spelled = key.Path.Aggregate(OriginalRoot, (node, step) => node?.Find(step));
            var text = dialect == PluralDialect.Icu ? IcuPlurals.Format(entry, catalog.Language, report)
                : spelled is not null && entry.Plurals!.Equals(PipePlurals.Parse(spelled.Value, catalog.Language)) ? spelled.Value
                : PipePlurals.Format(entry, catalog.Language, report);
            return [Leaf(key, text, entry)];
        }

        if (dialect == PluralDialect.OldSuffixes)
        {
            return SpellOldSuffixes(entry, key);
        }

        var ordinal =
            entry.IsOrdinal && !key.Name.EndsWith(PluralDialect.OrdinalSuffix, StringComparison.Ordinal)
                ? PluralDialect.OrdinalSuffix
                : "";
        return PluralLayout
            .ForLookup(entry, catalog.Language, report)
            .Select(form =>
                Leaf(
                    dialect == PluralDialect.Nested
                        ? PluralDialect.Below(key, form.Category.ToKeyword())
                        : PluralDialect.FormKey(key, $"{ordinal}_{form.Category.ToKeyword()}"),
                    form.Text,
                    entry));
    }

    private IEnumerable<TreeLeaf> SpellOldSuffixes(CatalogEntry entry, MessageKey key)
    {
        var numbering = OldSuffixRules.For(catalog.Language);
        var isPair = numbering.Rule.Count == 2 || entry.Plurals!.Categories.SequenceEqual([PluralCategory.One, PluralCategory.Other]);
        var forms = GettextPlurals.NumberOrDrop(entry, isPair ? new PluralNumbering() : numbering, report).Forms!;
        return forms.Select(
            (text, form) =>
                Leaf(
                    PluralDialect.FormKey(
                        key,
                        !isPair ? $"_{form}"
                            : form == 0 ? ""
                            : "_plural"),
                    text,
                    entry));
    }
}
