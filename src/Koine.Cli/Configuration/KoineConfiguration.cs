using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Koine.Cli;

/// <summary>The content of koine.json. A command that needs a setting adds a property here.</summary>
internal sealed class KoineConfiguration
{
    /// <summary>The format's version. It stays JSON, since the serializer would be compiled for a number at every start.</summary>
    public JsonNode? Version { get; set; }

    /// <summary>The language that the texts are written in first.</summary>
    public string? SourceLanguage { get; set; }

    public List<CatalogSet> Catalogs { get; set; } = [];

    /// <summary>What <c>koine sync</c> takes as arguments: names of catalog sets, the highest authority first.</summary>
    public List<string>? Sync { get; set; }

    public ExtractSettings? Extract { get; set; }

    public CheckSettings? Check { get; set; }

    /// <summary>The address of the server that <c>koine push</c> and <c>koine pull</c> talk to. Its token is never saved here.</summary>
    public string? Server { get; set; }

    /// <summary>The project on that server.</summary>
    public string? Project { get; set; }

    /// <summary>Where the file is; null if there is none.</summary>
    [JsonIgnore]
    public string? FilePath { get; set; }

    /// <summary>Turns a path in the file, which starts at the file's folder, into one that starts at the current folder.</summary>
    public string Resolve(string path) => Paths.Display(Path.GetFullPath(path, Path.GetDirectoryName(Path.GetFullPath(FilePath ?? "x"))!));
}
