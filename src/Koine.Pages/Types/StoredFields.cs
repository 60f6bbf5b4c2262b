using System.Collections;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Koine.EntityFrameworkCore.Internals;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Koine.Pages.Types;

/// <summary>
/// The JSON in which fields are published and cloned. It follows EF Core's model, since the serializer alone would lose what has a
/// private setter, a converter or <c>[JsonIgnore]</c>.
/// </summary>
internal static class StoredFields
{
    // The default encoder would take six bytes for each letter outside ASCII.
    private static readonly JsonSerializerOptions Options = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    public static string Format(JsonObject fields) => fields.ToJsonString(Options);

    public static JsonObject Parse(string text) => JsonNode.Parse(text)!.AsObject();

    public static JsonObject Write(List<ContentProperty> fields, object content)
    {
        var stored = new JsonObject();
        foreach (var field in fields)
        {
            stored[field.Name] = field.Get(content) is { } value ? WriteValue(field, value) : null;
        }

        return stored;
    }

    /// <summary>A field that the class has gained since keeps its initial value, and one that it has lost is passed over.</summary>
    public static object Read(List<ContentProperty> fields, JsonObject stored, object content)
    {
        foreach (var field in fields.Where(field => stored.ContainsKey(field.Name)))
        {
            try
            {
                field.Set(content, stored[field.Name] is { } node ? ReadValue(field, node) : null);
            }
            catch (Exception error) when (error is JsonException or InvalidOperationException or FormatException or ArgumentException)
            {
                // The field has changed its type since the page was published. That must not take the page down.
            }
        }

        return content;
    }

    private static JsonNode? WriteValue(ContentProperty field, object value)
    {
        if (field.Column is { } column)
        {
            var converted = ConverterOf(column) is { } converter ? converter.ConvertToProvider(value) : value;
            return JsonSerializer.SerializeToNode(converted, Options);
        }

        return field.IsCollection
            ? new JsonArray([.. ((IEnumerable)value).Cast<object>().Select(item => Write(field.Parts, item))])
            : Write(field.Parts, value);
    }

    private static object? ReadValue(ContentProperty field, JsonNode stored)
    {
        if (field.Column is { } column)
        {
            return ConverterOf(column) is { } converter
                ? converter.ConvertFromProvider(stored.Deserialize(converter.ProviderClrType, Options))
                : stored.Deserialize(field.Type, Options);
        }

        return field.IsCollection ? ReadCollection(field, stored.AsArray()) : ReadComposite(field, stored);
    }

    private static object ReadComposite(ContentProperty field, JsonNode stored) =>
        Read(field.Parts, stored.AsObject(), Instances.Create(field.Composite!.ClrType));

    private static object ReadCollection(ContentProperty field, JsonArray stored)
    {
        var itemType = field.Composite!.ClrType;
        Type[] usualTypes = [typeof(List<>).MakeGenericType(itemType), typeof(HashSet<>).MakeGenericType(itemType)];
        var collection = Instances.Create(Array.Find(usualTypes, field.Type.IsAssignableFrom) ?? field.Type);
        var add = typeof(ICollection<>).MakeGenericType(itemType).GetMethod(nameof(ICollection<>.Add))!;
        foreach (var item in stored.OfType<JsonNode>())
        {
            add.Invoke(collection, [ReadComposite(field, item)]);
        }

        return collection;
    }

    // An enum whose column holds names may be reordered, so its numbers would not last.
    private static ValueConverter? ConverterOf(IProperty column)
    {
        var builtIn = column.GetTypeMapping().Converter;
        var isNamedEnum = builtIn is { ModelClrType.IsEnum: true } && builtIn.ProviderClrType == typeof(string);
        return column.GetValueConverter() ?? (isNamedEnum ? builtIn : null);
    }
}
