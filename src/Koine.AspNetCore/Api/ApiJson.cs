using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;
using Koine.AspNetCore.Api.Models;
using Microsoft.AspNetCore.Http;

namespace Koine.AspNetCore.Api;

/// <summary>The API's JSON, which is the same whatever the host has configured for its own.</summary>
internal static class ApiJson
{
    private static readonly JsonSerializerOptions WithoutShorthand = new(JsonSerializerDefaults.Web)
    {
        AllowDuplicateProperties = false,
        AllowTrailingCommas = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        ReadCommentHandling = JsonCommentHandling.Skip,
        RespectNullableAnnotations = true,

        // A misspelled member would otherwise be an edit that silently does nothing.
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    };

    public static JsonSerializerOptions Options { get; } = new(WithoutShorthand) { Converters = { new TextShorthand() } };

    public static IResult Result<T>(T value, int status = StatusCodes.Status200OK) => TypedResults.Json(value, Options, statusCode: status);

    public static T Parse<T>(ReadOnlySpan<byte> body)
    {
        try
        {
            return JsonSerializer.Deserialize<T>(body.StartsWith("\uFEFF"u8) ? body[3..] : body, Options)
                ?? throw ApiException.BadRequest("The body is null. Send a JSON object.");
        }
        catch (JsonException error)
        {
            // The serializer's own messages name .NET types, which mean nothing to a caller.
            var cause = error.InnerException is JsonException ? "is not valid JSON"
                : error.Message.Contains("could not be mapped", StringComparison.Ordinal) ? "has a member that this request does not take"
                : error.Message.StartsWith("Duplicate", StringComparison.Ordinal) ? "has a member twice"
                : "has a value of the wrong kind";
            throw ApiException.BadRequest(
                $"The body {cause} at {error.Path ?? "$"} (line {error.LineNumber + 1}). Compare it with the OpenAPI description.");
        }
    }

    /// <summary>Spells an enum's values in camel case, and takes no numbers for them.</summary>
    internal sealed class Words<TEnum>() : JsonStringEnumConverter<TEnum>(JsonNamingPolicy.CamelCase, allowIntegerValues: false)
        where TEnum : struct, Enum;

    /// <summary>Reads <c>"de": "Hallo"</c> as <c>"de": {"text": "Hallo"}</c>.</summary>
    private sealed class TextShorthand : JsonConverter<TextRequest>
    {
        public override TextRequest? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            try
            {
                return reader.TokenType == JsonTokenType.String
                    ? new TextRequest { Text = reader.GetString() }
                    : JsonSerializer.Deserialize<TextRequest>(ref reader, WithoutShorthand);
            }
            catch (JsonException error) when (error.Path is not null)
            {
                // Its path starts at this value. Without one, the outer serializer fills in its own.
                throw new JsonException(error.Message, error.InnerException);
            }
        }

        public override void Write(Utf8JsonWriter writer, TextRequest value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value, WithoutShorthand);
    }
}
