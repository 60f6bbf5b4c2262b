using System.Text;
using Koine.Formats.Text;
using Koine.Formats.Trees;

namespace Koine.Formats.Json;

/// <summary>JSON files of one language, and ES modules that export such an object.</summary>
/// <param name="name">The format's name.</param>
/// <param name="dialect">How plurals are spelled; null to recognize it, and to write them as they came.</param>
/// <param name="layout">How keys are laid out when written.</param>
/// <param name="isModule">Whether the object follows <c>export default</c>.</param>
internal sealed class JsonFormat(string name, string? dialect = null, KeyLayout layout = KeyLayout.AsIs, bool isModule = false)
    : ICatalogFormat
{
    private const string Export = "export default";

    public string Name => name;

    public IReadOnlyList<string> Extensions { get; } = isModule ? new[] { ".js", ".mjs" } : new[] { ".json", ".jsonc" };

    public FormatFeatures Features => FormatFeatures.Literals;

    private bool IsModule => isModule;

    public IReadOnlyList<Catalog> Read(CatalogInput input, ReadOptions options) => [Parse(input, options).Catalog];

    public CatalogOutput Write(IReadOnlyList<Catalog> catalogs, WriteOptions options)
    {
        var report = new WriteReport(this, options);
        var catalog = report.Single(catalogs);
        var original = catalog.Origin is { Format: JsonFormat format } origin && format.IsModule == isModule
            ? format.Parse(origin.Input, origin.Options)
            : null;
        report.DropUnsupported(catalog, Features, original?.Catalog);

        var own = catalog.Header[HeaderFields.Dialect];
        var spelling = dialect is null || (dialect, own) is (PluralDialect.Suffixes, PluralDialect.OldSuffixes) ? own : dialect;
        var leaves = new LeafWriter(catalog, original?.Catalog, spelling ?? PluralDialect.Suffixes, report)
        {
            OriginalRoot = original?.Root,
        };
        var tree = new TreeBuilder(layout, report).Build(leaves.Write(), original?.Root.Kind ?? TreeKind.Object);
        if (isModule)
        {
            Scripts.CheckKeys(tree, report);
        }

        var text = original is null || (original.Root.End == 0 && tree.Children.Count > 0) ? LayOut(tree)
            : JsonPatcher.Patch(original.Source, [(original.Root, tree)], EntryOrder.IsChanged(catalog, original.Catalog), isModule);
        return report.Finish(TextEncoder.Encode(text, original?.Source, report));
    }

    private static TreeNode ParseModule(SourceText source, Limits limits)
    {
        var start = Scripts.FindInCode(source.Text, Export, 0);
        return start >= 0
            ? JsonTreeParser.ParseAt(source, start + Export.Length, limits)
            : throw source.Error(DiagnosticKind.Syntax, $"The script has no '{Export}'. Write it like {Export} {{\"key\": \"text\"}};", 0);
    }

    private string LayOut(TreeNode tree)
    {
        var output = new StringBuilder(isModule ? Export + " " : "");
        new JsonStyle(IsScript: isModule).AppendValue(output, tree, "");
        return output.Append(isModule ? ";\n" : "\n").ToString();
    }

    private TreeDocument Parse(CatalogInput input, ReadOptions options)
    {
        var source = TextDecoder.Decode(input, options);
        var root = isModule ? ParseModule(source, options.Limits) : JsonTreeParser.Parse(source, options.Limits);
        var catalog = new Catalog
        {
            Language = options.Language ?? FileLanguage.FromPath(input.Name),
            SourceLanguage = options.SourceLanguage,
        };
        var reader = new TreeReader(source, catalog);
        reader.Read(root, dialect);
        catalog.Origin = new CatalogOrigin(this, input, options) { Extras = reader.Extras };
        return new TreeDocument(source, root, catalog);
    }
}
