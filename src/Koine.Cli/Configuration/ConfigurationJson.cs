using System.Text.Json;
using System.Text.Json.Serialization;

namespace Koine.Cli;

/// <summary>How koine.json is spelled. A misspelled setting is an error, since ignoring it would do something else in silence.</summary>
[JsonSerializable(typeof(KoineConfiguration))]
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    RespectNullableAnnotations = true,
    AllowDuplicateProperties = false,
    AllowTrailingCommas = true,
    ReadCommentHandling = JsonCommentHandling.Skip,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    WriteIndented = true,
    NewLine = "\n")]
internal sealed partial class ConfigurationJson : JsonSerializerContext;
