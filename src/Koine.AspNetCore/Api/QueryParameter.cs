using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using Microsoft.OpenApi;

namespace Koine.AspNetCore.Api;

/// <summary>A query parameter, declared once for reading it and for describing it.</summary>
internal sealed record QueryParameter(string Name, string Description, JsonSchemaType Type = JsonSchemaType.String)
{
    public static QueryParameter After { get; } = new("after", "The `next` of the page before.");

    public static QueryParameter Limit { get; } = new(
        "limit",
        "The size of a page, from 1 to 1000. The default is 50.",
        JsonSchemaType.Integer);

    public static QueryParameter Namespace { get; } = new("namespace", "The namespace. Without it, the default one.");

    /// <summary>The words that the parameter takes, if there is a fixed set.</summary>
    public IReadOnlyList<string>? Words { get; init; }

    public static QueryParameter Flag(string name, string description) => new(name, description, JsonSchemaType.Boolean);

    public static IReadOnlyList<string> WordsOf<TEnum>()
        where TEnum : struct, Enum => Array.ConvertAll(Enum.GetNames<TEnum>(), JsonNamingPolicy.CamelCase.ConvertName);

    public static int PageSize(HttpContext http) => Limit.Number(http, 1, UnitQuery.MaxLimit) ?? 50;

    public string? Text(HttpContext http) => http.Request.Query[Name] switch
    {
        [] => null,
        [var value] => value,
        _ => throw ApiException.BadRequest($"The parameter '{Name}' is given more than once. Give it once."),
    };

    /// <summary>The values, whether they are repeated or separated by commas.</summary>
    public string[] List(HttpContext http) =>
        http.Request.Query[Name].ToString().Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    public bool IsSet(HttpContext http) => Text(http)?.ToLowerInvariant() switch
    {
        "" or "true" or "1" => true,
        null or "false" or "0" => false,
        var value => throw Wrong(value, "true or false"),
    };

    public int? Number(HttpContext http, int least, int most) => Text(http) switch
    {
        null => null,
        var text when int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most => number,
        var text => throw Wrong(text, $"a number from {least} to {most}"),
    };

    /// <summary>Reads one of the <see cref="Words"/>, which must stand in the order of the enum's values.</summary>
    public TEnum Parse<TEnum>(string word)
        where TEnum : struct, Enum
    {
        static string Plain(string text) => text.Replace("-", "", StringComparison.Ordinal).ToUpperInvariant();

        var index = Words!.Select(Plain).ToList().IndexOf(Plain(word));
        return index >= 0 ? Enum.GetValues<TEnum>()[index] : throw Wrong(word, $"one of: {string.Join(", ", Words!)}");
    }

    public OpenApiParameter Describe()
    {
        var value = new OpenApiSchema
        {
            Type = Type == JsonSchemaType.Array ? JsonSchemaType.String : Type,
            Enum = Words?.Select(JsonNode (word) => word).ToList(),
        };
        var schema = Type == JsonSchemaType.Array ? new OpenApiSchema { Type = Type, Items = value } : value;
        return new OpenApiParameter { Name = Name, In = ParameterLocation.Query, Description = Description, Schema = schema };
    }

    private ApiException Wrong(string value, string expected) =>
        ApiException.BadRequest($"'{value}' is no value for '{Name}'. Use {expected}.");
}
