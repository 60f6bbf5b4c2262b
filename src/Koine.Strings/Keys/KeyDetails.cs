using System.Text.Json.Serialization;
using Koine.Strings.Storage;

namespace Koine.Strings.Keys;

/// <summary>All that can be edited about a key apart from its texts. The history keeps it as JSON.</summary>
internal sealed record KeyDetails
{
    public required string Namespace { get; init; }

    public required string Name { get; init; }

    /// <summary>The path of a nested key; null for a flat one.</summary>
    public string? Path { get; init; }

    public string? Context { get; init; }

    public string? Description { get; init; }

    public IReadOnlyList<string>? Tags { get; init; }

    public IReadOnlyList<string>? References { get; init; }

    public IReadOnlyList<string>? Flags { get; init; }

    public int? MaxLength { get; init; }

    public bool IsOrdinal { get; init; }

    [JsonIgnore]
    public MessageKey Key => KeyPaths.ToKey(Name, Path, Context);

    public static KeyDetails For(string namespaceName, MessageKey key) =>
        new() { Namespace = namespaceName, Name = key.Name, Path = KeyPaths.Of(key), Context = key.Context };

    public static KeyDetails Of(KeyRow row) => new()
    {
        Namespace = row.Namespace,
        Name = row.Name,
        Path = row.Path,
        Context = row.Context,
        Description = row.Description,
        Tags = row.Tags is null ? null : Lines.Split(row.Tags),
        References = row.Places is null ? null : Lines.Split(row.Places),
        Flags = row.Flags is null ? null : Lines.Split(row.Flags),
        MaxLength = row.MaxLength,
        IsOrdinal = row.IsOrdinal,
    };

    /// <summary>FNV-1a, which is quick and never changes. Names with the same hash are told apart after they are loaded.</summary>
    public static long HashOf(string name)
    {
        var hash = 14695981039346656037;
        foreach (var character in name)
        {
            hash = unchecked((hash ^ character) * 1099511628211);
        }

        return unchecked((long)hash);
    }

    public KeyDetails Renamed(MessageKey key) => this with { Name = key.Name, Path = KeyPaths.Of(key), Context = key.Context };

    public void CopyTo(KeyRow row)
    {
        row.Namespace = Namespace;
        row.Name = Name;
        row.NameHash = HashOf(Name);
        row.Path = Path;
        row.Context = Context;
        row.Description = Description is "" ? null : Description;
        row.Tags = Lines.Join(Tags);
        row.Places = Lines.Join(References);
        row.Flags = Lines.Join(Flags);
        row.MaxLength = MaxLength;
        row.IsOrdinal = IsOrdinal;
        row.Search = SearchText.Of(row);
    }

    public void Check(MessageKey key, Limits limits)
    {
        InputRules.CheckNamespace(Namespace);
        foreach (var tag in Tags ?? [])
        {
            InputRules.CheckTag(tag);
        }

        var fault = InputRules.FindFault(Name, limits)
            ?? InputRules.FindFault(Context, limits)
            ?? InputRules.FindFault(Description, limits)
            ?? InputRules.FindFault(Lines.Join(References), limits)
            ?? InputRules.FindFault(Lines.Join(Flags), limits);
        if (fault is not null)
        {
            throw StringStoreException.Invalid($"The key '{InputRules.Shorten(Name)}', or a note on it, {fault}");
        }

        if (key.IsNested && key.Path.Count > limits.MaxDepth)
        {
            throw StringStoreException.Invalid($"The key '{InputRules.Shorten(Name)}' nests more than {limits.MaxDepth} deep. Flatten it.");
        }

        if (MaxLength < 0)
        {
            throw StringStoreException.Invalid($"The length limit of '{key}' is negative. Give a number of characters, or 0 for no limit.");
        }
    }
}
