using System.ComponentModel;
using Koine.Strings;

namespace Koine.AspNetCore.Api.Models;

internal sealed record KeyModel(
    string Id,
    string Namespace,
    [property: Description("The dotted name by which code finds the key.")] string Name,
    [property: Description("The exact place, such as menu.items[0], or a\\.b for a name with a dot.")] string Path,
    string? Context,
    string? Description,
    IReadOnlyList<string> Tags,
    int? MaxLength,
    bool Plural,
    bool Ordinal,
    [property: Description("That of the source text. Send it with a translation to say what was translated.")] string? SourceFingerprint,
    string Version,
    [property: Description("By language. A language that nobody has written is absent.")] Dictionary<string, TextModel> Translations)
{
    public static KeyModel Of(Unit unit) => new(
        unit.Id,
        unit.Group,
        unit.Key.Name,
        unit.Key.ToPathString(),
        unit.Key.Context,
        unit.Description,
        unit.Tags,
        unit.MaxLength,
        unit.IsPlural,
        unit.IsOrdinal,
        unit.Source?.Fingerprint,
        unit.Version,
        unit.Translations.Keys.ToDictionary(language => language.Tag, language => TextModel.Of(unit, language)));
}

/// <summary>A key to create, or what to change in one. As in a JSON merge patch, what is absent stays and null removes.</summary>
internal class KeyRequest
{
    private bool _namesContext;

    [Description("The dotted name. Dots nest, unless the name is a sentence.")]
    public string? Name { get; set; }

    [Description("In place of the name, the exact place, such as menu.items[0], or a\\.b for a name with a dot.")]
    public string? Path { get; set; }

    public string? Namespace { get; set => field = value ?? ""; }

    public string? Context
    {
        get;
        set => (field, _namesContext) = (value, true);
    }

    public string? Description { get; set => field = value ?? ""; }

    public List<string>? Tags { get; set => field = value ?? []; }

    public int? MaxLength { get; set => field = value ?? 0; }

    public bool? Ordinal { get; set; }

    [Description("By language: an object, or just the text, or null to remove it.")]
    public Dictionary<string, TextRequest?>? Translations { get; set; }

    /// <summary>Nests <c>LOGIN_PAGE.USER_NAME</c>, and leaves <c>Loading...</c> and <c>See you. Bye</c> whole.</summary>
    public static MessageKey ParseName(string name, string? context)
    {
        var steps = name.Split('.');
        return steps.Contains("") || name.Any(char.IsWhiteSpace)
            ? new(name, context)
            : new(steps.Select(step => new KeySegment(step)), context);
    }

    /// <summary>All but the texts.</summary>
    public KeyEdit ToEdit(Unit? current) => new()
    {
        Id = current?.Id,
        Key = ToKey(current?.Key),
        Namespace = Namespace,
        Description = Description,
        Tags = Tags,
        MaxLength = MaxLength,
        IsOrdinal = Ordinal,
    };

    private MessageKey? ToKey(MessageKey? current)
    {
        var context = _namesContext ? Context : current?.Context;
        var key = Path is not null ? MessageKey.FromPathString(Path, context)
            : Name is not null && Name != current?.Name ? ParseName(Name, context)
            : current?.WithContext(context);
        if (Name is not null && key!.Name != Name)
        {
            throw ApiException.BadRequest($"The name '{Name}' and the path '{Path}' disagree. Send one of them.");
        }

        return key == current ? null : key;
    }
}

internal sealed class KeyBatchItem : KeyRequest
{
    [Description("The key to change or delete. Without it, a key is created.")]
    public string? Id { get; set; }

    [Description("The key's version as it was read. If it is no longer current, nothing changes.")]
    public string? Version { get; set; }

    public bool Delete { get; set; }
}

internal sealed record KeyBatchRequest(List<KeyBatchItem>? Edits);

internal sealed record MissingKeysModel(int Added);
