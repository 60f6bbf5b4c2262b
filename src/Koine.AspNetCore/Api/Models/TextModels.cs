using System.ComponentModel;
using System.Text.Json.Serialization;

namespace Koine.AspNetCore.Api.Models;

internal sealed record TextValue(string? Text, Dictionary<string, string>? Plurals)
{
    public static TextValue? Of(UnitText? text) => text is null ? null : new(text.Text, FormsOf(text));

    public static Dictionary<string, string>? FormsOf(UnitText? text) =>
        text?.Plurals is { } plurals ? plurals.Categories.ToDictionary(PluralKeywords.ToKeyword, category => plurals[category]!) : null;
}

internal sealed record TextModel(
    string? Text,
    Dictionary<string, string>? Plurals,
    [property: JsonConverter(typeof(ApiJson.Words<TranslationState>))] TranslationState State,
    [property: Description("Whether the source text has changed since. The history does not say.")] bool? Outdated,
    string Version)
{
    public static TextModel Of(Unit unit, Language language) => Of(unit[language]) with { Outdated = unit.IsOutdated(language) };

    public static TextModel Of(UnitTranslation text) => new(text.Text?.Text, TextValue.FormsOf(text.Text), text.State, null, text.Version);
}

internal sealed class TextRequest
{
    public string? Text { get; set; }

    [Description("In place of the text, a text for each of zero, one, two, few, many and other that the language needs.")]
    public Dictionary<string, string?>? Plurals { get; set; }

    [Description("The default is translated. Without a text, it is given to the stored one.")]
    [JsonConverter(typeof(ApiJson.Words<TranslationState>))]
    public TranslationState? State { get; set; }

    [Description("The text's version as it was read. If it is no longer current, nothing changes.")]
    public string? Version { get; set; }

    [Description("That of the source text that was translated. Without it, the present one.")]
    public string? SourceFingerprint { get; set; }

    [Description("Ignored, so that what was read can be sent back.")]
    public bool? Outdated { get; set; }

    public UnitEdit ToEdit(Unit? unit, Language language)
    {
        if (Text is not null && Plurals is not null)
        {
            throw ApiException.BadRequest($"The {language} text has both 'text' and 'plurals'. Send one of them.");
        }

        var sent = Plurals is not null ? new UnitText(new PluralTexts(Plurals.Where(form => form.Value is not null).Select(ToForm)))
            : Text is not null ? new UnitText(Text)
            : null;
        var stored = unit?[language] ?? UnitTranslation.Missing;
        var text = sent ?? (State is null ? null : stored.Text) ?? throw ApiException.BadRequest(
            $"There is no {language} text. Send 'text' or 'plurals'. To remove a text, delete it, or send null for its language.");
        return new UnitEdit(unit?.Id ?? "", language, text)
        {
            State = State ?? TranslationState.Translated,

            // The stored text goes back as it was read, and so must not replace a later one.
            ExpectedVersion = Version ?? (sent is null ? stored.Version : null),
            SourceFingerprint = SourceFingerprint,
        };
    }

    private static (PluralCategory, string) ToForm(KeyValuePair<string, string?> form) =>
        PluralKeywords.TryParse(form.Key, out var category)
            ? (category, form.Value!)
            : throw ApiException.BadRequest($"'{form.Key}' is no plural form. Use zero, one, two, few, many or other.");
}
