namespace Koine.Messages;

/// <summary>The values for a message, in whichever shape the caller had them.</summary>
internal readonly ref struct MessageArguments
{
    private readonly ReadOnlySpan<object?> _positional;
    private readonly ReadOnlySpan<(string Name, object? Value)> _named;
    private readonly IReadOnlyDictionary<string, object?>? _dictionary;

    public MessageArguments(ReadOnlySpan<object?> positional) => _positional = positional;

    public MessageArguments(ReadOnlySpan<(string Name, object? Value)> named) => _named = named;

    public MessageArguments(IReadOnlyDictionary<string, object?> dictionary) => _dictionary = dictionary;

    public object? Get(ArgumentPart part)
    {
        if (part.Index >= 0 && part.Index < _positional.Length)
        {
            return _positional[part.Index];
        }

        var wanted = part.Placeholder.Name;
        foreach (var (name, value) in _named)
        {
            if (name == wanted)
            {
                return value;
            }
        }

        return _dictionary is not null && _dictionary.TryGetValue(wanted, out var found)
            ? found
            : throw new MessageFormatException(
                $"The message uses '{wanted}' at character {part.Start + 1}, but was given no such argument.",
                part.Start);
    }
}
