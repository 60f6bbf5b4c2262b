using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Serializes entities as the application's options would, then adds their translations or swaps in one language. To tell which
/// JSON object is which entity, each gets a temporary property with its position.
/// </summary>
internal static class GraphSerializer
{
    private const string PositionName = "koine:position";

    private static readonly JsonSerializerOptions Defaults =
        new(JsonSerializerDefaults.Web) { ReferenceHandler = ReferenceHandler.IgnoreCycles };
    private static readonly ConditionalWeakTable<JsonSerializerOptions, JsonSerializerOptions> Numbering = [];

    // Options cache their metadata, so they are reused, and learn of each call's entities through this.
    [ThreadStatic]
    private static Dictionary<object, int>? _positions;

    public static string Serialize(object value, List<TrackedField> fields, LanguageView? view, JsonSerializerOptions? options)
    {
        options = Numbering.GetValue(options ?? Defaults, WithPositions);
        var entities = fields.GroupBy(field => field.Entry.Entity, ReferenceEqualityComparer.Instance).ToList();
        JsonNode? document;
        _positions = entities.Index().ToDictionary(
            entity => entity.Item.Key!,
            entity => entity.Index,
            (IEqualityComparer<object>)ReferenceEqualityComparer.Instance);
        try
        {
            document = JsonSerializer.SerializeToNode(value, value.GetType(), options);
        }
        finally
        {
            _positions = null;
        }

        foreach (var json in ObjectsIn(document).ToList())
        {
            if (json.Remove(PositionName, out var position))
            {
                Complete(json, entities[(int)position!], view, options);
            }
        }

        return document!.ToJsonString(options);
    }

    private static JsonSerializerOptions WithPositions(JsonSerializerOptions options) => new(options)
    {
        TypeInfoResolver = (options.TypeInfoResolver ?? new DefaultJsonTypeInfoResolver()).WithAddedModifier(type =>
        {
            if (type.Kind == JsonTypeInfoKind.Object && !type.Type.IsValueType)
            {
                var position = type.CreateJsonPropertyInfo(typeof(int), PositionName);
                position.Get = entity => _positions?.GetValueOrDefault(entity) ?? 0;
                position.ShouldSerialize = (entity, _) => _positions?.ContainsKey(entity) == true;
                position.NumberHandling = JsonNumberHandling.Strict;
                type.Properties.Add(position);
            }
        }),
    };

    private static IEnumerable<JsonObject> ObjectsIn(JsonNode? node) => node switch
    {
        JsonObject json => json.SelectMany(member => ObjectsIn(member.Value)).Prepend(json),
        JsonArray items => items.SelectMany(ObjectsIn),
        _ => [],
    };

    private static void Complete(JsonObject json, IEnumerable<TrackedField> fields, LanguageView? view, JsonSerializerOptions options)
    {
        var translations = new JsonObject();
        foreach (var field in fields)
        {
            // What the application keeps out of its JSON stays out in every language.
            if (JsonPath(field.Property, options) is not { } path)
            {
                continue;
            }

            if (view is not null)
            {
                var owner = path[..^1].Aggregate((JsonNode?)json, (parent, name) => parent?[name]);
                owner?[path[^1]] = ToNode(field.Field.FromStored(field.Values().Shown(view)));
                continue;
            }

            foreach (var (language, value) in field.GetAll())
            {
                (translations[language] ??= new JsonObject())[string.Join('.', path)] = ToNode(value);
            }

            JsonNode? ToNode(object? value) => JsonSerializer.SerializeToNode(value, field.Property.ClrType, options);
        }

        if (view is null)
        {
            json[options.PropertyNamingPolicy?.ConvertName("Translations") ?? "Translations"] = translations;
        }
    }

    private static List<string>? JsonPath(IPropertyBase member, JsonSerializerOptions options)
    {
        var outer = member.DeclaringType is IComplexType complex ? JsonPath(complex.ComplexProperty, options) : [];
        var property = options.GetTypeInfo(member.DeclaringType.ClrType).Properties
            .FirstOrDefault(candidate => (candidate.AttributeProvider as MemberInfo)?.Name == member.Name && candidate.Get is not null);
        return outer is null || property is null ? null : [.. outer, property.Name];
    }
}
