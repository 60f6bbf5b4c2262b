using System.Text.Json.Nodes;

namespace Koine.Cli;

/// <summary>"extract" in koine.json. <c>koine check</c> reads code by the same settings.</summary>
/// <remarks>Numbers and flags stay JSON, since the serializer would be compiled for each value type at every start.</remarks>
internal sealed class ExtractSettings
{
    public List<string>? Paths { get; set; }

    public string? Output { get; set; }

    public List<string>? Keywords { get; set; }

    public JsonNode? DefaultKeywords { get; set; }

    public List<string>? CommentTags { get; set; }

    /// <summary>Kinds of source by the end of a file's name.</summary>
    public Dictionary<string, string>? Extensions { get; set; }

    public string? Library { get; set; }

    public List<string>? Exclude { get; set; }

    public string? References { get; set; }

    public JsonNode? Sort { get; set; }
}
