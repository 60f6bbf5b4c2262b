using System.Text.Json;

namespace Koine.Strings.Bundles;

/// <summary>
/// Lays values out as nested JSON. Unlike a file's writer it refuses nothing: one pair of clashing keys must not take down a bundle.
/// </summary>
internal sealed class BundleTree
{
    // A far index in a hand-written key would otherwise make a bundle of nulls.
    private const int MaxGap = 1000;

    private readonly Branch _root = new();

    /// <summary>
    /// Adds a text. If its place is taken by a group, or its group's by a text, it goes at the top under its dotted name.
    /// </summary>
    /// <param name="key">Where the text belongs.</param>
    /// <param name="text">The text.</param>
    /// <param name="replaces">Whether it wins over a text that is in the same place already.</param>
    public void Add(MessageKey key, string text, bool replaces)
    {
        var (branch, name) = PlaceOf(key) ?? (_root, key.Name);
        switch (branch.GetValueOrDefault(name))
        {
            case Branch group when branch == _root:
                // "a" has no other name than its own, so the group moves aside: its texts become "a.b".
                _root[name] = text;
                AddFlattened(name.Name, group);
                break;
            case Branch:
                Add(new MessageKey(key.Name), text, replaces);
                break;
            case var existing when existing is null || replaces:
                branch[name] = text;
                break;
        }
    }

    /// <summary>Adds a number, a Boolean or the like, unless something is in its place.</summary>
    public void AddLiteral(MessageKey key, string json)
    {
        if (PlaceOf(key) is var (branch, name))
        {
            branch.TryAdd(name, new Literal(json));
        }
    }

    public void WriteTo(Utf8JsonWriter writer) => Write(writer, _root);

    private static void Write(Utf8JsonWriter writer, object? value)
    {
        switch (value)
        {
            case string text:
                writer.WriteStringValue(text);
                break;
            case Literal literal:
                writer.WriteRawValue(literal.Json);
                break;
            case Branch { Count: > 0 } items when items.Keys.All(name => name.Index < items.Count + MaxGap):
                writer.WriteStartArray();
                var last = items.Keys.Max(name => name.Index!.Value);
                for (var index = 0; index <= last; index++)
                {
                    Write(writer, items.GetValueOrDefault(index));
                }

                writer.WriteEndArray();
                break;
            case Branch members:
                writer.WriteStartObject();
                foreach (var (name, member) in members)
                {
                    writer.WritePropertyName(name.Name);
                    Write(writer, member);
                }

                writer.WriteEndObject();
                break;
            default:
                writer.WriteNullValue();
                break;
        }
    }

    private (Branch Branch, KeySegment Name)? PlaceOf(MessageKey key)
    {
        if (!key.IsNested)
        {
            return (_root, key.Name);
        }

        var branch = _root;
        for (var step = 0; step < key.Path.Count - 1; step++)
        {
            if (!branch.TryGetValue(key.Path[step], out var child))
            {
                branch[key.Path[step]] = child = new Branch();
            }

            if (child is not Branch next)
            {
                return null;
            }

            branch = next;
        }

        return (branch, key.Path[^1]);
    }

    private void AddFlattened(string prefix, Branch group)
    {
        foreach (var (name, member) in group)
        {
            if (member is Branch inner)
            {
                AddFlattened($"{prefix}.{name}", inner);
            }
            else
            {
                _root.TryAdd($"{prefix}.{name}", member);
            }
        }
    }

    private sealed class Branch : OrderedDictionary<KeySegment, object>;

    private sealed record Literal(string Json);
}
