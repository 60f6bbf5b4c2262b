using System.Text.Json.Nodes;

namespace Koine.Pages.Types;

/// <summary>The way to a translated field, which may lie within complex or owned values.</summary>
internal sealed class FieldPath(ContentProperty[] steps)
{
    /// <summary>Like <c>Title</c> or <c>Venue.Directions</c>, as an entry's translations name it.</summary>
    public string Name { get; } = string.Join('.', steps.Select(step => step.Name));

    /// <summary>The collection that it lies in, if any. It then has no single value.</summary>
    public ContentProperty? Collection => Array.Find(steps, step => step.IsCollection);

    public static IEnumerable<FieldPath> TranslatedAmong(List<ContentProperty> fields) => Below([], fields);

    /// <summary>The object of stored fields that has the last step of a path as a member; null if there is none.</summary>
    public static JsonObject? FindHolder(JsonObject fields, string name, out string member)
    {
        var names = name.Split('.');
        member = names[^1];
        var holder = fields;
        foreach (var step in names.SkipLast(1))
        {
            holder = holder?[step] as JsonObject;
        }

        return holder?.ContainsKey(member) == true ? holder : null;
    }

    public object? Get(object content)
    {
        var value = content;
        foreach (var step in steps)
        {
            value = value is null ? null : step.Get(value);
        }

        return value;
    }

    /// <summary>Compares two of its values as the model does, which also knows lists.</summary>
    public bool AreEqual(object? left, object? right) => steps[^1].Column!.GetValueComparer().Equals(left, right);

    private static IEnumerable<FieldPath> Below(ContentProperty[] above, List<ContentProperty> fields) => fields.SelectMany(field =>
        field is { IsTranslated: true, Column: not null } ? [new FieldPath([.. above, field])] : Below([.. above, field], field.Parts));
}
