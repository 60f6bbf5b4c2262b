using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Koine.EntityFrameworkCore.Internal;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Koine.Pages.Types;

/// <summary>A field of a page or component type: a column, or a complex or owned value as a whole.</summary>
internal sealed class ContentProperty(PropertyInfo property, IPropertyBase? mapped)
{
    public string Name => property.Name;

    /// <summary>What the API and SEO templates call it.</summary>
    public string Key { get; } = JsonNamingPolicy.CamelCase.ConvertName(property.Name);

    public Type Type => property.PropertyType;

    /// <summary>Null for a complex or owned value.</summary>
    public IProperty? Column => mapped as IProperty;

    public bool IsTranslated { get; } = mapped?.Has(Annotations.Translated) == true;

    public bool IsMarkdown { get; } = Attribute.IsDefined(property, typeof(MarkdownAttribute));

    /// <summary>Whether the headless API and search may give it away.</summary>
    public bool IsPublic { get; } = property.GetMethod?.IsPublic == true
        && property.GetCustomAttribute<JsonIgnoreAttribute>() is not { Condition: JsonIgnoreCondition.Always };

    /// <summary>Whether it holds words that people might search for.</summary>
    public bool IsProse => IsPublic && IsTranslated && Type == typeof(string) && Column?.GetValueConverter() is null;

    public object? Get(object content) => property.GetValue(content);

    public void Set(object content, object? value)
    {
        if (mapped?.FieldInfo is { } backingField && !property.CanWrite)
        {
            backingField.SetValue(content, value);
        }
        else
        {
            property.SetValue(content, value);
        }
    }

    // Through the model's converter, since a type of the application's own may mean nothing to the serializer.
    public JsonNode? ToJson(object? value) =>
        JsonSerializer.SerializeToNode(Column?.GetValueConverter() is { } converter ? converter.ConvertToProvider(value) : value);

    public void SetFromJson(object content, JsonNode? stored)
    {
        var converter = Column?.GetValueConverter();
        try
        {
            var value = stored.Deserialize((converter?.ProviderClrType ?? Type).MakeNullable());
            Set(content, converter is null ? value : converter.ConvertFromProvider(value));
        }
        catch (JsonException)
        {
            // The field has changed its type since the page was published. That must not take the page down.
        }
    }
}
