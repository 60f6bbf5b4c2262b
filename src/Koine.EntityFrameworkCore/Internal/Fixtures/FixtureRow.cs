using System.Text.Json;
using System.Text.Json.Nodes;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>One row of a fixture, checked against its entity type. Names match in any letter case, with or without underscores.</summary>
internal sealed class FixtureRow
{
    private readonly LanguageSnapshot _languages;
    private readonly Dictionary<string, IPropertyBase> _members = [];
    private readonly Dictionary<string, FieldBinding> _fields = [];

    public FixtureRow(JsonNode? json, IEntityType type, TranslationSession session, string path)
    {
        Path = path;
        _languages = session.Languages;
        foreach (var member in FixtureFormat.PropertiesOf(type).Concat<IPropertyBase>(FixtureFormat.OwnedOf(type)))
        {
            _members[Simplify(FixtureFormat.NameOf(member))] = member;
        }

        foreach (var binding in session.Model.Find(type)?.Bindings ?? [])
        {
            _fields[Simplify(binding.Field.Column is null ? TranslatedField.VisibilityName : FixtureFormat.NameOf(binding.Property))] =
                binding;
        }

        foreach (var (name, value) in AsObject(json, path))
        {
            Read(name, value, session);
        }
    }

    public string Path { get; }

    public Dictionary<IProperty, object?> Values { get; } = [];

    public Dictionary<INavigation, List<FixtureRow>> Owned { get; } = [];

    public Dictionary<Slot, object?> Translations { get; } = [];

    public static InvalidDataException Mistake(string path, string problem) => new($"{path}: {problem}");

    public static JsonArray AsArray(JsonNode? json, string path) =>
        json as JsonArray ?? throw Mistake(path, "This must be an array of rows.");

    private static JsonObject AsObject(JsonNode? json, string path) => json as JsonObject ?? throw Mistake(path, "This must be an object.");

    private static string Simplify(string name) => name.Replace("_", "", StringComparison.Ordinal).ToUpperInvariant();

    private static object? Convert(JsonNode? value, Type type, string path)
    {
        try
        {
            return value.Deserialize(type, FixtureFormat.Values);
        }
        catch (JsonException)
        {
            throw Mistake(path, $"{value?.ToJsonString(FixtureFormat.Values) ?? "null"} is not a value of type {type.ShortDisplayName()}.");
        }
    }

    private void Read(string name, JsonNode? value, TranslationSession session)
    {
        var path = $"{Path}.{name}";
        switch (_members.GetValueOrDefault(Simplify(name)))
        {
            case IProperty property:
                Values[property] = Convert(value, property.ClrType, path);
                break;
            case INavigation { IsCollection: true } many:
                var items = AsArray(value, path);
                Owned[many] = [.. items.Select((item, index) => new FixtureRow(item, many.TargetEntityType, session, $"{path}[{index}]"))];
                break;
            case INavigation one:
                Owned[one] = value is null ? [] : [new FixtureRow(value, one.TargetEntityType, session, path)];
                break;
            case null when name.Equals(FixtureFormat.Translations, StringComparison.OrdinalIgnoreCase):
                ReadTranslations(value ?? new JsonObject(), path);
                break;
            default:
                ReadSuffixed(name, value, path);
                break;
        }
    }

    private void ReadTranslations(JsonNode translations, string path)
    {
        foreach (var (language, fields) in AsObject(translations, path))
        {
            foreach (var (name, value) in AsObject(fields, $"{path}.{language}"))
            {
                var place = $"{path}.{language}.{name}";
                var binding = _fields.GetValueOrDefault(Simplify(name))
                    ?? throw Mistake(place, "There is no translated property of this name.");
                Add(binding, language, value, place);
            }
        }
    }

    // The longest field name wins, so that name_short_de is not "name" in the language "short_de".
    private void ReadSuffixed(string name, JsonNode? value, string path)
    {
        for (var end = name.LastIndexOf('_'); end > 0; end = name.LastIndexOf('_', end - 1))
        {
            if (_fields.TryGetValue(Simplify(name[..end]), out var binding))
            {
                Add(binding, name[(end + 1)..], value, path);
                return;
            }
        }

        throw Mistake(path, $"There is no such property. Use one of: {string.Join(", ", _members.Values.Select(FixtureFormat.NameOf))}.");
    }

    private void Add(FieldBinding binding, string language, JsonNode? value, string path)
    {
        var field = binding.Field;
        var special = field.Column is null ? Slot.Elsewhere : Slot.Origin;
        var slot = field.In(language.TrimStart('_') == special.TrimStart('_') ? special : FindLanguage(language, path));
        var type = slot.IsOrigin ? typeof(string) : field.Column is null ? typeof(bool) : binding.Property.ClrType;
        var converted = Convert(value, type.MakeNullable(), path);
        if (!Translations.TryAdd(slot, slot.IsOrigin && converted is string lender ? FindLanguage(lender, path) : converted))
        {
            throw Mistake(path, $"The row gives this property in '{slot.Language}' twice. Remove one.");
        }
    }

    private string FindLanguage(string language, string path) => _languages.Find(language)
        ?? throw Mistake(
            path,
            $"'{language}' is not among {string.Join(", ", _languages.Tags)}. Add it to the LanguageSet, or remove it here.");
}
