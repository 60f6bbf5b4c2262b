using System.Text;
using Koine.Formats.Text;
using Koine.Formats.Trees;

namespace Koine.Formats.Yaml;

/// <summary>YAML files of one language, with or without the language as their one top-level key, as Rails has it.</summary>
internal sealed class YamlFormat : ICatalogFormat
{
    // For text that has passed the reader's limits, or that was written here.
    private static Limits Unlimited => new() { MaxDepth = int.MaxValue, MaxTextLength = int.MaxValue };

    public string Name => "yaml";

    public IReadOnlyList<string> Extensions { get; } = new[] { ".yaml", ".yml" };

    public FormatFeatures Features => FormatFeatures.Literals | FormatFeatures.Notes;

    public IReadOnlyList<Catalog> Read(CatalogInput input, ReadOptions options) => [Parse(input, options).Catalog];

    public CatalogOutput Write(IReadOnlyList<Catalog> catalogs, WriteOptions options)
    {
        var report = new WriteReport(this, options);
        var catalog = report.Single(catalogs);
        var original = catalog.Origin is { Format: YamlFormat } origin ? Parse(origin.Input, origin.Options) : null;
        report.DropUnsupported(catalog, Features, original?.Catalog);

        var dialect = catalog.Header[HeaderFields.Dialect] ?? PluralDialect.Nested;
        var leaves = new LeafWriter(catalog, original?.Catalog, dialect, report).Write();
        var tree = WithLanguageKey(
            new TreeBuilder(KeyLayout.AsIs, report).Build(leaves, original?.Root.Kind ?? TreeKind.Object),
            catalog);
        var text = original is null
            ? null
            : Patch(Renamed(original, catalog, tree), tree, EntryOrder.IsChanged(catalog, original.Catalog), report);
        return report.Finish(TextEncoder.Encode(text ?? LayOut(tree, original?.Source.NewLine ?? "\n"), original?.Source, report));
    }

    private static TreeNode WithLanguageKey(TreeNode tree, Catalog catalog)
    {
        if (catalog.Header[HeaderFields.Root] is not { } key)
        {
            return tree;
        }

        var root = new TreeNode(TreeKind.Object);
        root.Add(catalog.Language is null || FileLanguage.Parse(key) == catalog.Language ? key : catalog.Language.Tag, tree);
        return root;
    }

    // To a patch, a new language key would mean that everything below it is new.
    private static TreeDocument Renamed(TreeDocument original, Catalog catalog, TreeNode tree)
    {
        if (original.Catalog.Header[HeaderFields.Root] is not { } key
            || catalog.Header[HeaderFields.Root] is null
            || tree.Find(key) is not null)
        {
            return original;
        }

        var (text, old) = (original.Source.Text, original.Root.Children[0]);
        var renamed = SourceText.New(text[..old.Start] + YamlScalars.Inline(tree.Children[0].Name.Name) + text[old.KeyEnd..]);
        return original with { Source = renamed, Root = new YamlTreeParser(renamed, Unlimited).Parse() };
    }

    // YAML has more ways to spell a tree than a patch can foresee, so the result is read back before it is trusted.
    private static string? Patch(TreeDocument original, TreeNode tree, bool isReordered, WriteReport report)
    {
        foreach (var expandsAliases in (bool[])[false, true])
        {
            var text = YamlPatcher.Patch(original.Source, original.Root, tree, isReordered, expandsAliases);
            if (Holds(text, tree))
            {
                return text;
            }
        }

        report.Warn(DiagnosticKind.Dropped, "Dropped the file's layout and loose comments: the change could not be made in place.");
        return null;
    }

    private static bool Holds(string text, TreeNode tree)
    {
        try
        {
            return new YamlTreeParser(SourceText.New(text), Unlimited).Parse().HasValueOf(tree);
        }
        catch (CatalogException)
        {
            return false;
        }
    }

    private static string LayOut(TreeNode tree, string newLine)
    {
        var output = new StringBuilder();
        new YamlEmitter(output, newLine, "  ").AppendChildren(tree, "");
        return output.Length > 0 ? output.ToString() : YamlEmitter.Flow(tree) + newLine;
    }

    private TreeDocument Parse(CatalogInput input, ReadOptions options)
    {
        var source = TextDecoder.Decode(input, options);
        var root = new YamlTreeParser(source, options.Limits).Parse();
        var named = FileLanguage.FromPath(input.Name);
        var keyed = root.Children is [{ Kind: TreeKind.Object } only] ? FileLanguage.Parse(only.Name.Name) : null;
        var hasLanguageKey = keyed is not null && (keyed.Code == (named ?? options.Language)?.Code || !FileLanguage.IsAlsoAWord(keyed));
        var catalog = new Catalog
        {
            Language = options.Language ?? (hasLanguageKey ? keyed : named),
            SourceLanguage = options.SourceLanguage,
        };
        catalog.Header[HeaderFields.Root] = hasLanguageKey ? root.Children[0].Name.Name : null;
        var reader = new TreeReader(source, catalog);
        reader.Read(hasLanguageKey ? root.Children[0] : root, dialect: null, triesNesting: true);
        catalog.Origin = new CatalogOrigin(this, input, options) { Extras = reader.Extras };
        return new TreeDocument(source, root, catalog);
    }
}
