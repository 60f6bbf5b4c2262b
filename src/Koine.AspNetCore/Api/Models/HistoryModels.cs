using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using Koine.Strings;
using Koine.Strings.Storage;

namespace Koine.AspNetCore.Api.Models;

internal sealed record ChangeModel(
    string Id,
    string Batch,
    [property: JsonConverter(typeof(ApiJson.Words<ChangeKind>))] ChangeKind Kind,
    [property: JsonConverter(typeof(ApiJson.Words<ChangeOrigin>))] ChangeOrigin Origin,
    string Actor,
    DateTimeOffset At,
    string? KeyId,
    string? Namespace,
    string? Key,
    string? Context,
    string? Language,
    [property: Description("The old text, or for other kinds the old details, settings or release number.")] JsonElement? Before,
    JsonElement? After)
{
    public static ChangeModel Of(StringChange change) => new(
        Numbers.Format(change.Id),
        Numbers.Format(change.Batch),
        change.Kind,
        change.Origin,
        change.Actor,
        change.At,
        change.KeyId,
        change.Namespace,
        change.Key?.Name,
        change.Key?.Context,
        change.Text?.Language.Tag,
        change.Text is null ? change.Before : ToJson(change.Text.Before),
        change.Text is null ? change.After : ToJson(change.Text.After));

    private static JsonElement ToJson(UnitTranslation text) => JsonSerializer.SerializeToElement(TextModel.Of(text), ApiJson.Options);
}

internal sealed record RevertModel([property: Description("How many changes the revert made.")] int Changes);
