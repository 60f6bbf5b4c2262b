namespace Koine.Strings;

/// <summary>Creates, changes or deletes one key. What is left null stays as it is.</summary>
public sealed record KeyEdit
{
    /// <summary>The <see cref="Unit.Id"/>; null to create a key.</summary>
    public string? Id { get; init; }

    /// <summary>The <see cref="Unit.Version"/> that the writer saw; null to change the key whatever has happened to it.</summary>
    public string? ExpectedVersion { get; init; }

    /// <summary>Whether to delete the key. It keeps its texts, and reverting the change brings it back.</summary>
    public bool Delete { get; init; }

    /// <summary>The key's path and context. A new key needs one.</summary>
    public MessageKey? Key { get; init; }

    /// <summary>The namespace; empty for the default one.</summary>
    public string? Namespace { get; init; }

    /// <summary>What the translator should know; empty for nothing.</summary>
    public string? Description { get; init; }

    /// <summary>All the key's tags.</summary>
    public IReadOnlyList<string>? Tags { get; init; }

    /// <summary>The longest that a text may be; 0 for no limit.</summary>
    public int? MaxLength { get; init; }

    /// <summary>Whether the key's plural forms are for ranks (1st, 2nd).</summary>
    public bool? IsOrdinal { get; init; }

    /// <summary>Texts to set or remove. Their <see cref="UnitEdit.UnitId"/> is ignored.</summary>
    public IReadOnlyList<UnitEdit> Texts { get; init; } = [];
}
