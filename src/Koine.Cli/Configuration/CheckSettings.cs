using System.Text.Json.Nodes;

namespace Koine.Cli;

/// <summary>"check" in koine.json.</summary>
/// <remarks>Numbers and flags stay JSON, since the serializer would be compiled for each value type at every start.</remarks>
internal sealed class CheckSettings
{
    public List<string>? Code { get; set; }

    /// <summary>Severities by rule name.</summary>
    public Dictionary<string, string>? Rules { get; set; }

    public string? FailOn { get; set; }

    public string? Baseline { get; set; }

    public string? Syntax { get; set; }

    public JsonNode? MaxLength { get; set; }

    public JsonNode? MaxLengthRatio { get; set; }

    public List<ForbiddenSetting>? Forbidden { get; set; }

    public string? KeyPattern { get; set; }

    public string? KeyOrder { get; set; }

    /// <summary>A number of spaces, or "tab".</summary>
    public JsonNode? Indent { get; set; }

    /// <summary>The time that a regular expression may take on one text.</summary>
    public JsonNode? PatternSeconds { get; set; }

    public List<string>? UsedKeys { get; set; }

    public List<string>? IgnoredTexts { get; set; }

    internal sealed class ForbiddenSetting
    {
        public required string Pattern { get; set; }

        public string? Message { get; set; }

        public string? Language { get; set; }

        public JsonNode? CaseSensitive { get; set; }

        public List<string>? ExemptKeys { get; set; }
    }
}
