namespace Koine.Strings.Storage;

/// <summary>A key. Its source text is its translation into the default language.</summary>
internal sealed class KeyRow
{
    public int ProjectId { get; set; }

    public long Id { get; set; }

    public string Namespace { get; set; } = "";

    public string Name { get; set; } = "";

    /// <summary>What the index holds in place of the name, since a msgid can be longer than PostgreSQL will index.</summary>
    public long NameHash { get; set; }

    /// <summary>The path of a nested key; null for a flat one.</summary>
    public string? Path { get; set; }

    public string? Context { get; set; }

    public string? Description { get; set; }

    /// <summary>Like the other lists, in the form of <see cref="Lines"/>.</summary>
    public string? Tags { get; set; }

    /// <summary>The references to source code.</summary>
    public string? Places { get; set; }

    public string? Flags { get; set; }

    public int? MaxLength { get; set; }

    public bool IsPlural { get; set; }

    public bool IsOrdinal { get; set; }

    public bool IsDeleted { get; set; }

    public string? SourceFingerprint { get; set; }

    /// <summary>That of the first source text. A translation that came before any source counts as made from it.</summary>
    public string? FirstFingerprint { get; set; }

    /// <summary>See <see cref="SearchText"/>.</summary>
    public string? Search { get; set; }

    /// <summary>The number of the last change to the key itself.</summary>
    public long Version { get; set; }

    public MessageKey ToKey() => KeyPaths.ToKey(Name, Path, Context);
}
