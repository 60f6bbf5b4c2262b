using System.Text;
using Koine.Formats.Json;
using Koine.Formats.Text;
using Koine.Formats.Trees;

namespace Koine.Formats.AngularGettext;

/// <summary>
/// angular-gettext's compiled catalogs: JSON for a file named <c>.json</c>, and otherwise the script <c>translations.js</c>.
/// </summary>
internal sealed class AngularGettextFormat : ICatalogFormat
{
    public string Name => "angular-gettext";

    public IReadOnlyList<string> Extensions { get; } = new[] { ".js", ".json" };

    public FormatFeatures Features => FormatFeatures.ManyLanguages;

    public IReadOnlyList<Catalog> Read(CatalogInput input, ReadOptions options)
    {
        var catalogs = AngularDocument.Parse(input, options).Sections.ConvertAll(section => section.Catalog);
        var origin = new CatalogOrigin(this, input, options);
        catalogs.ForEach(catalog => catalog.Origin = origin);
        return catalogs;
    }

    public CatalogOutput Write(IReadOnlyList<Catalog> catalogs, WriteOptions options)
    {
        var report = new WriteReport(this, options);
        var original = catalogs[0].Origin is { Format: AngularGettextFormat } origin
            ? AngularDocument.Parse(origin.Input, origin.Options)
            : null;
        var isScript = options.FileName is null
            ? original?.Root is null
            : !options.FileName.EndsWith(".json", StringComparison.OrdinalIgnoreCase);
        original = isScript == original?.Root is null ? original : null;

        // Languages that the file has and the catalogs lack stay in it.
        var sections = new OrderedDictionary<Language, (string Name, TreeNode Strings)>();
        original?.Sections.ForEach(section => sections[section.Catalog.Language!] = (section.Strings.Name.Name, section.Strings));
        var isReordered = false;
        foreach (var catalog in report.OnePerLanguage(catalogs))
        {
            var language = catalog.Language ?? throw report.Error(
                DiagnosticKind.Ambiguous,
                "angular-gettext files each catalog under its language, and one has none. Name it, or put it in the catalog's header.");
            var before = original?.Sections.Find(section => section.Catalog.Language == language) ?? default;
            report.DropUnsupported(catalog, Features, before.Catalog);
            var strings = new AngularStrings(catalog, language, report).Build(before.Catalog, before.Strings);
            sections[language] = (before.Strings?.Name.Name ?? Spell(language, catalog.Header), strings);
            isReordered |= before.Catalog is not null && EntryOrder.IsChanged(catalog, before.Catalog);
        }

        var root = new TreeNode(TreeKind.Object);
        foreach (var (name, strings) in sections.Values)
        {
            root.Add(name, strings);
        }

        if (isScript)
        {
            Scripts.CheckKeys(root, report);
        }

        if (isScript && original?.Sections.Count < sections.Count)
        {
            report.Warn(DiagnosticKind.Dropped, "Dropped the script's own code: to add a language, it was written afresh.");
        }

        var text = original?.Root is not null ? JsonPatcher.Patch(original.Source, [(original.Root, root)], isReordered, isScript)
            : original?.Sections.Count == sections.Count
                ? JsonPatcher.Patch(
                    original.Source,
                    original.Sections.Select(section => section.Strings).Zip(root.Children),
                    isReordered,
                    isScript)
            : LayOut(root, isScript, options.AngularModule);
        return report.Finish(TextEncoder.Encode(text, original?.Source, report));
    }

    // The application selects a language by this exact spelling.
    private static string Spell(Language language, CatalogHeader header) =>
        Language.TryParse(header[HeaderFields.Language], out var declared) && declared == language
            ? header[HeaderFields.Language]!
            : language.Tag.Replace('-', '_');

    private static string LayOut(TreeNode root, bool isScript, string module)
    {
        var output = new StringBuilder();
        var style = new JsonStyle(IsScript: isScript);
        if (!isScript)
        {
            style.AppendValue(output, root, "");
            return output.Append('\n').ToString();
        }

        output.Append("angular.module(").Append(Quote(module)).Append(").run(['gettextCatalog', function (gettextCatalog) {\n");
        foreach (var strings in root.Children)
        {
            output.Append("  gettextCatalog").Append(AngularDocument.Call).Append(Quote(strings.Name.Name)).Append(", ");
            style.AppendValue(output, strings, "  ");
            output.Append(");\n");
        }

        return output.Append("}]);\n").ToString();
    }

    private static string Quote(string name)
    {
        var json = new StringBuilder();
        new JsonStyle(IsScript: true).AppendString(json, name);
        return $"'{json.ToString(1, json.Length - 2).Replace("'", "\\'")}'";
    }
}
