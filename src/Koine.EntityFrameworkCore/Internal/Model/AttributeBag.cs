using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Works on attribute bags in their stored form, a JSON object in which null means absent.</summary>
internal static class AttributeBag
{
    public static JsonSerializerOptions Readable { get; } = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static void StoreAsJson<TValue>(IMutableProperty property)
    {
        if (property.GetValueConverter() is not null)
        {
            return;
        }

        property.SetValueConverter(new ValueConverter<Dictionary<string, TValue>, string>(
            bag => AttributeJson.Write(bag),
            json => AttributeJson.Read<TValue>(json)));

        // Without a comparer that looks inside, EF Core would not notice bag["color"] = "rot".
        property.SetValueComparer(new ValueComparer<Dictionary<string, TValue>>(
            (left, right) => AttributeJson.AreEqual(AttributeJson.Write(left), AttributeJson.Write(right)),
            bag => bag.Count,
            bag => AttributeJson.Read<TValue>(AttributeJson.Write(bag))));
    }

    /// <summary>The keys that differ, with null for those that are gone; null if none differs.</summary>
    public static string? Difference(string? before, string? after, Func<string, bool> isIncluded)
    {
        var old = Parse(before);
        var current = Parse(after);
        var patch = new JsonObject();
        foreach (var key in current.Concat(old).Select(attribute => attribute.Key).Distinct().Where(isIncluded))
        {
            if (!JsonNode.DeepEquals(old[key], current[key]))
            {
                patch[key] = current[key]?.DeepClone();
            }
        }

        return patch.Count == 0 ? null : patch.ToJsonString(Readable);
    }

    public static string Merge(string? bag, string? patch, bool keepsRemovals = false)
    {
        var merged = Parse(bag);
        foreach (var (key, value) in Parse(patch))
        {
            merged[key] = value?.DeepClone();
            if (value is null && !keepsRemovals)
            {
                merged.Remove(key);
            }
        }

        return merged.ToJsonString(Readable);
    }

    /// <summary>A patch that makes these keys what they are in <paramref name="bag"/>, whatever they were.</summary>
    public static string Replacing(IEnumerable<string> keys, string? bag)
    {
        var values = Parse(bag);
        return new JsonObject(keys.Distinct().Select(key => KeyValuePair.Create(key, values[key]?.DeepClone()))).ToJsonString(Readable);
    }

    public static IEnumerable<string> Keys(string? bag) => Parse(bag).Select(attribute => attribute.Key);

    private static JsonObject Parse(string? json) => (json is null ? null : JsonNode.Parse(json) as JsonObject) ?? [];
}
