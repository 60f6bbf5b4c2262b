using System.Text.Json;
using System.Text.Json.Nodes;
using Koine.EntityFrameworkCore.Internals;

namespace Koine.AspNetCore.Content;

/// <summary>A translated entity type.</summary>
internal sealed record ContentTypeModel(string Name, List<string> Languages, List<string> Fields)
{
    public static ContentTypeModel Of(ContentSource source) => new(
        source.Type.Name,
        [.. source.Languages.Select(language => language.Tag)],
        [.. source.Type.Fields.Select(field => TranslationsDocument.NameOf(field.Name)).Distinct()]);
}

/// <summary>The values to set, by language and field. Null removes a value or a language.</summary>
internal sealed record ContentPatch(JsonElement Translations);

/// <summary>A record's own values by language and field. Fallbacks are not among them.</summary>
internal sealed record ContentTranslations(Dictionary<string, Dictionary<string, JsonNode>> Translations)
{
    public static ContentTranslations Of(UnitRecord record)
    {
        var values =
            from field in record.Fields
            from value in field.Values
            where value.Value.Value is not null
            group KeyValuePair.Create(TranslationsDocument.NameOf(field.Name), ToJson(field.Kind, value.Value.Value!)) by value.Key.Tag;
        return new ContentTranslations(values.ToDictionary(language => language.Key, language => language.ToDictionary()));
    }

    public static string VersionOf(UnitRecord record) =>
        new UnitText(string.Join(' ', record.Fields.SelectMany(field => field.Values.Values).Select(value => value.Version))).Fingerprint;

    // JSON has no NaN or infinity, which a column may hold.
    private static JsonNode ToJson(FieldKind kind, string value) =>
        kind == FieldKind.YesNo || (kind is FieldKind.Number or FieldKind.WholeNumber && char.IsAsciiDigit(value[^1]))
            ? JsonNode.Parse(value)!
            : JsonValue.Create(value);
}
