using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Nodes;
using Koine.EntityFrameworkCore.Internals;

namespace Koine;

/// <summary>
/// How <c>TranslateAttributes</c> stores a dictionary. It is public because the code that <c>dotnet ef dbcontext optimize</c> writes
/// into an application calls it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class AttributeJson
{
    /// <summary>The attributes as a JSON object.</summary>
    public static string Write<TValue>(Dictionary<string, TValue>? attributes) =>
        JsonSerializer.Serialize(attributes, AttributeBag.Readable);

    /// <summary>The attributes in a JSON object.</summary>
    public static Dictionary<string, TValue> Read<TValue>(string json) =>
        JsonSerializer.Deserialize<Dictionary<string, TValue>>(json) ?? [];

    /// <summary>Tells whether two JSON objects hold the same attributes, in whatever order.</summary>
    public static bool AreEqual(string left, string right) =>
        left == right || JsonNode.DeepEquals(JsonNode.Parse(left), JsonNode.Parse(right));
}
