namespace Koine.Formats.Trees;

/// <summary>Recognizes the keys of a tree that are plural forms, and leaves alone those that only look so, such as <c>step_1</c>.</summary>
internal sealed class PluralGrouper(List<TreeLeaf> leaves, TreeNode root, Language? language)
{
    /// <summary>Groups <c>key_one</c> and <c>key_other</c>. Unless the file is known to be i18next's, the texts must bear it out.</summary>
    public List<PluralGroup> BySuffix(bool isCertain) =>
        Collect(leaf =>
                Split(leaf) is (var stem, var suffix) && PluralKeywords.TryParse(suffix, out var category) ? (stem, category) : null)
            .FindAll(group => NodeAt(group.Key) is null && (isCertain || LooksPlural(group, "{{")));

    /// <summary>
    /// Groups what i18next wrote before version 21: <c>key</c> with <c>key_plural</c>, and if certain, <c>key_0</c> and on.
    /// </summary>
    public List<PluralGroup> ByOldSuffix(bool isCertain)
    {
        var numbering = OldSuffixRules.For(language);
        (MessageKey, PluralCategory)? Classify(TreeLeaf leaf) => Split(leaf) switch
        {
            (var stem, "plural") => (stem, PluralCategory.Other),
            (var stem, [>= '0' and <= '5'] digit) when isCertain && numbering.Rule.Count != 2 && digit[0] - '0' < numbering.Rule.Count =>
                (stem, numbering.Map.CategoryOf(digit[0] - '0')),
            _ => null,
        };

        var groups = new List<PluralGroup>();
        foreach (var group in Collect(Classify))
        {
            var singular = NodeAt(group.Key);
            var hasPluralSuffix = group.Forms.Exists(form => form.Leaf.Key.Name.EndsWith("_plural", StringComparison.Ordinal));
            if (hasPluralSuffix
                && group.Forms.Count == 1
                && singular is { Kind: TreeKind.Text }
                && Split(new(group.Key, singular)) is not (_, "plural"))
            {
                group.Forms.Insert(0, (PluralCategory.One, new TreeLeaf(group.Key, singular)));
                groups.Add(group);
            }
            else if (!hasPluralSuffix && singular is null && group.Forms.Count == numbering.Rule.Count
                && NodeAt(PluralDialect.FormKey(group.Key, $"_{numbering.Rule.Count}")) is null)
            {
                groups.Add(group);
            }
        }

        // "a_0" cannot be both a form of "a" and the singular of "a_0_plural".
        var claims = groups.SelectMany(group => group.Forms).CountBy(form => form.Leaf.Key).ToDictionary();
        return groups.FindAll(group => group.Forms.TrueForAll(form => claims[form.Leaf.Key] == 1));
    }

    /// <summary>Groups the members of an object that has nothing but <c>one</c>, <c>other</c> and their like.</summary>
    public List<PluralGroup> ByNesting() =>
        Collect(leaf => leaf.Key.Path.Count > 1 && PluralKeywords.TryParse(leaf.Key.Path[^1].Name, out var category)
                ? (new MessageKey(leaf.Key.Path.SkipLast(1)), category)
                : null)
            .FindAll(group => NodeAt(group.Key)!.Children.Count == group.Forms.Count && LooksPlural(group, "%{"));

    private static (MessageKey Stem, string Suffix)? Split(TreeLeaf leaf)
    {
        var name = leaf.Key.Path[^1].Name;
        var underscore = name.LastIndexOf('_');
        var suffix = name[(underscore + 1)..];
        return underscore > 0 && (suffix is "plural" or [>= '0' and <= '5'] || PluralKeywords.TryParse(suffix, out _))
            ? (new MessageKey([.. leaf.Key.Path.SkipLast(1), name[..underscore]]), suffix)
            : null;
    }

    // "option_one", "option_two" and "option_other" are a list in English, and "gender_other" is no plural either.
    private bool LooksPlural(PluralGroup group, string placeholderStart)
    {
        if (group.Mentions(placeholderStart + "count"))
        {
            return true;
        }

        var possible = language is null ? null
            : group.Key.Name.EndsWith(PluralDialect.OrdinalSuffix, StringComparison.Ordinal) ? PluralRules.Ordinal(language).Categories
            : PluralRules.Cardinal(language).Categories;
        var fitsLanguage = group.Forms.TrueForAll(
            form => form.Category is PluralCategory.Zero or PluralCategory.One || possible?.Contains(form.Category) != false);
        var isComplete = group.Has(PluralCategory.Other) || (group.Has(PluralCategory.Few) && group.Has(PluralCategory.Many));
        return isComplete && (group.Mentions(placeholderStart) || (group.Forms.Count > 1 && fitsLanguage));
    }

    private TreeNode? NodeAt(MessageKey key) => key.Path.Aggregate((TreeNode?)root, (node, step) => node?.Find(step));

    private List<PluralGroup> Collect(Func<TreeLeaf, (MessageKey Stem, PluralCategory Category)?> classify)
    {
        var groups = new OrderedDictionary<MessageKey, PluralGroup>();
        foreach (var leaf in leaves)
        {
            if (leaf.IsText && classify(leaf) is (var stem, var category))
            {
                groups.TryAdd(stem, new PluralGroup(stem));
                groups[stem].Forms.Add((category, leaf));
            }
        }

        return [.. groups.Values];
    }
}
