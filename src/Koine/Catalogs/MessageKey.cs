namespace Koine;

/// <summary>
/// What identifies a message: a path and an optional context. Nested <c>a</c> → <c>b</c> is a path of two steps; the literal key
/// <c>"a.b"</c> and a gettext msgid are paths of one.
/// </summary>
public sealed class MessageKey : IEquatable<MessageKey>
{
    // Null for a path of one name, which most keys are.
    private KeySegment[]? _path;

    /// <summary>Creates a key of one step. Dots in <paramref name="name"/> mean nothing.</summary>
    public MessageKey(string name, string? context = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        Name = name;
        Context = context;
    }

    /// <summary>Creates a key from its steps, such as <c>["menu", "items", 0]</c>.</summary>
    public MessageKey(IEnumerable<KeySegment> path, string? context = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        _path = [.. path];
        Name = _path.Length switch
        {
            0 => throw new ArgumentException("A key needs at least one step.", nameof(path)),
            1 => _path[0].Name,
            _ => string.Join('.', _path),
        };
        Context = context;
        IsNested = _path.Length > 1 || _path[0].Index is not null;
    }

    /// <summary>The steps from the root of the file to the message.</summary>
    public IReadOnlyList<KeySegment> Path => _path ??= [new KeySegment(Name)];

    /// <summary>The steps joined by dots, as code looks the message up. Different keys can share a name.</summary>
    public string Name { get; }

    /// <summary>What tells equal names apart, such as gettext's msgctxt. An empty context differs from none.</summary>
    public string? Context { get; }

    /// <summary>False if the path is just one name.</summary>
    public bool IsNested { get; }

    /// <summary>Tells whether two keys have the same path and context.</summary>
    public static bool operator ==(MessageKey? left, MessageKey? right) => left?.Equals(right) ?? right is null;

    /// <summary>Tells whether two keys differ in path or context.</summary>
    public static bool operator !=(MessageKey? left, MessageKey? right) => !(left == right);

    /// <summary>Reads what <see cref="ToPathString"/> writes. Any text is a path, so this never fails.</summary>
    public static MessageKey FromPathString(string path, string? context = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new MessageKey(KeyPathSyntax.Parse(path), context);
    }

    /// <summary>The path as a text that no other path has: <c>menu.items[0]</c>, or <c>a\.b</c> for a name with a dot.</summary>
    public string ToPathString() => KeyPathSyntax.Format(Path);

    /// <summary>The same path in another context.</summary>
    public MessageKey WithContext(string? context) => IsNested ? new MessageKey(Path, context) : new MessageKey(Name, context);

    /// <inheritdoc />
    public bool Equals(MessageKey? other) =>
        other is not null
        && Name == other.Name
        && Context == other.Context
        && IsNested == other.IsNested
        && (!IsNested || HasPathOf(other));

    /// <inheritdoc />
    public override bool Equals(object? obj) => Equals(obj as MessageKey);

    /// <inheritdoc />
    public override int GetHashCode() => Name.GetHashCode() ^ (31 * (Context?.GetHashCode() ?? 0));

    /// <summary>The name and any context, for people to read.</summary>
    public override string ToString() => Context is null ? Name : $"{Name} (context: {Context})";

    private bool HasPathOf(MessageKey other) => _path.AsSpan().SequenceEqual(other._path);
}
