using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Koine.Checks;
using Koine.Formats;
using Koine.Formats.Text;

namespace Koine.Cli.Commands;

/// <summary>
/// The findings that a project has accepted for now. They are known by rule, file and key, so moving a line changes nothing.
/// </summary>
internal sealed class Baseline
{
    private const string Section = "koineBaseline";

    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly string _folder;
    private List<Item> _items = [];

    private Baseline(string path)
    {
        FilePath = path;
        _folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
    }

    public string FilePath { get; }

    /// <exception cref="CatalogException">The file is missing or is no baseline. Such a file is never overwritten.</exception>
    public static Baseline Open(string path, bool mayBeMissing)
    {
        var baseline = new Baseline(path);
        if (!File.Exists(path))
        {
            return mayBeMissing
                ? baseline
                : throw new CatalogException(DiagnosticKind.FileAccess, "There is no such baseline. Make it with --update-baseline.", path);
        }

        try
        {
            var text = TextDecoder.Decode(CatalogFile.Open(path), ReadOptions.Default).Text;
            var options = new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
            var items = text.Trim() == ""
                ? []
                : JsonNode.Parse(text, documentOptions: options)?[Section]?.AsArray() ?? throw new JsonException();
            baseline._items = [.. items.Select(
                item => new Item((string?)item?["file"], (string?)item?["rule"], (string?)item?["language"], (string?)item?["about"]))];
            return baseline;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            var place = error is JsonException { LineNumber: { } line } ? new FileSpan((int)line + 1, 1) : default;
            throw new CatalogException(
                DiagnosticKind.Syntax,
                "This is not a baseline. Name another file, or delete it and run --update-baseline.",
                path,
                place);
        }
    }

    /// <summary>The findings that are new. Two accepted findings of a kind do not excuse a third.</summary>
    public List<Finding> Remove(List<Finding> findings)
    {
        var accepted = _items.CountBy(item => item).ToDictionary();
        return findings.FindAll(finding => ItemOf(finding) is var item && !(accepted.ContainsKey(item) && accepted[item]-- > 0));
    }

    /// <summary>Writes the findings, and returns how many the file holds. What it says of catalogs that were not checked stays.</summary>
    public int Update(List<Finding> findings, List<string> checkedFiles, bool hasCheckedCode)
    {
        var checkedNow = checkedFiles.Select(Relative).ToHashSet<string?>();
        bool IsOutsideThisRun(Item item) => BuiltInRules.IsAboutCode(item.Rule) ? !hasCheckedCode : !checkedNow.Contains(item.File);

        var kept = _items.Where(item => IsOutsideThisRun(item) && File.Exists(Path.Join(_folder, item.File)));
        _items = [.. kept, .. findings.Select(ItemOf)];

        // One finding a line, in order, so that the file merges well.
        var lines = _items.Select(item => "    " + item.ToJson().ToJsonString(Readable)).Order(StringComparer.Ordinal);
        AtomicFile.Write(FilePath, Encoding.UTF8.GetBytes($"{{\n  \"{Section}\": [\n{string.Join(",\n", lines)}\n  ]\n}}\n"));
        return _items.Count;
    }

    private string Relative(string path) => Path.GetRelativePath(_folder, path).Replace('\\', '/');

    private Item ItemOf(Finding finding) =>
        new(
            finding.File is null ? null : Relative(finding.File),
            finding.Rule,
            finding.Language?.Tag,
            finding.Key?.ToString() ?? finding.Message);

    private sealed record Item(string? File, string? Rule, string? Language, string? About)
    {
        public JsonObject ToJson() => new() { ["file"] = File, ["rule"] = Rule, ["language"] = Language, ["about"] = About };
    }
}
