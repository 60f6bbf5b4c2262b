using System.Globalization;
using System.Text.Json;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>One value of a <c>translations</c> object, spelled as <see cref="FieldKind"/> says. Null removes it.</summary>
internal sealed record DocumentValue(Language Language, string Field, string? Value)
{
    public string Place => TranslationsDocument.PlaceOf(Language, Field);

    /// <summary>Whether it says the same as a stored value. JavaScript sends 9.50 back as 9.5.</summary>
    public bool IsSameAs(string? stored, FieldKind kind) =>
        Value == stored || (kind == FieldKind.Number && ToNumber(Value) is { } number && number == ToNumber(stored));

    // Without exponents, since a decimal would round 1e-40 to zero.
    private static decimal? ToNumber(string? text) =>
        decimal.TryParse(text, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;
}

/// <summary>Reads <c>{"de": {"name": "…"}}</c>, and collects what is wrong with it by place.</summary>
internal sealed class TranslationsDocument(LanguageSet languages, IReadOnlyDictionary<string, FieldKind> fields)
{
    public const string Root = "translations";

    public List<DocumentValue> Values { get; } = [];

    public Dictionary<string, string[]> Errors { get; } = [];

    /// <summary>What a field is called in JSON: <c>Address.City</c> is <c>address.city</c>.</summary>
    public static string NameOf(string field) =>
        string.Join('.', ContentField.PathIn(field).Split('.').Select(JsonNamingPolicy.CamelCase.ConvertName));

    public static string PlaceOf(Language language, string field) => $"{Root}.{language}.{NameOf(field)}";

    public void Refuse(string place, string message) => Errors[place] = [.. Errors.GetValueOrDefault(place, []), message];

    public void Read(JsonElement translations)
    {
        if (translations.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null)
        {
            return;
        }

        if (translations.ValueKind != JsonValueKind.Object)
        {
            Refuse(Root, """This must be an object of languages, such as {"de": {"name": "…"}}.""");
            return;
        }

        try
        {
            foreach (var language in translations.EnumerateObject())
            {
                ReadLanguage(language.Name, language.Value);
            }
        }
        catch (InvalidOperationException)
        {
            // The parser lets these pass, and fails only when the string is asked for.
            Refuse(Root, "A string in here is not valid Unicode. Send UTF-8, and escape surrogates only in pairs.");
        }
    }

    private void ReadLanguage(string tag, JsonElement values)
    {
        var place = $"{Root}.{tag}";
        if (languages.Find(tag) is not { } language)
        {
            Refuse(place, $"'{tag}' is not one of the languages. Use one of: {languages}.");
        }
        else if (values.ValueKind == JsonValueKind.Object)
        {
            foreach (var value in values.EnumerateObject())
            {
                ReadValue(language, value.Name, value.Value);
            }
        }
        else if (values.ValueKind != JsonValueKind.Null)
        {
            Refuse(place, """This must be an object of fields, such as {"name": "…"}, or null to remove the language.""");
        }
        else if (language == languages.Default)
        {
            Refuse(place, $"'{tag}' is the default language, which holds the original text, so it cannot be removed. Name single fields.");
        }
        else
        {
            foreach (var field in fields.Keys)
            {
                Add(new DocumentValue(language, field, null));
            }
        }
    }

    private void ReadValue(Language language, string name, JsonElement value)
    {
        var field = fields.Keys.FirstOrDefault(known => NameOf(known) == name)
            ?? fields.Keys.FirstOrDefault(known => NameOf(known).Equals(name, StringComparison.OrdinalIgnoreCase));
        if (field is null)
        {
            Refuse(
                $"{Root}.{language}.{name}",
                $"'{name}' is not a translated field. Use one of: {string.Join(", ", fields.Keys.Select(NameOf))}.");
            return;
        }

        switch (value.ValueKind, fields[field])
        {
            case (JsonValueKind.Null or JsonValueKind.String, _):
                Add(new DocumentValue(language, field, value.GetString()));
                break;
            case (JsonValueKind.Number, FieldKind.Number or FieldKind.WholeNumber or FieldKind.Choice):
            case (JsonValueKind.True or JsonValueKind.False, FieldKind.YesNo):
                Add(new DocumentValue(language, field, value.GetRawText()));
                break;
            case var (_, kind):
                var expected = kind switch
                {
                    FieldKind.Number or FieldKind.WholeNumber => "a number",
                    FieldKind.YesNo => "true or false",
                    _ => "a string",
                };
                Refuse(PlaceOf(language, field), $"This must be {expected}, or null to remove the value.");
                break;
        }
    }

    private void Add(DocumentValue value)
    {
        if (Values.Exists(other => (other.Language, other.Field) == (value.Language, value.Field)))
        {
            Refuse(value.Place, "This value is given twice. Give it once.");
        }
        else
        {
            Values.Add(value);
        }
    }
}
