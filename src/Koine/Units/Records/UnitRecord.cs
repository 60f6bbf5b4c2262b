namespace Koine;

/// <summary>One record with its translated fields in every language.</summary>
internal sealed record UnitRecord
{
    /// <summary>The <see cref="IUnitSource.Id"/> of the source that it belongs to. A child's differs from its parent's.</summary>
    public required string SourceId { get; init; }

    /// <summary>What identifies the record within its source.</summary>
    public required string Id { get; init; }

    /// <summary>What people know it by: its first text in the default language, or else its id.</summary>
    public required string Title { get; init; }

    /// <summary>The fields that vary by language, in the order of the form.</summary>
    public IReadOnlyList<RecordField> Fields { get; init; } = [];

    /// <summary>The links that vary by language.</summary>
    public IReadOnlyList<RecordLinks> Links { get; init; } = [];

    /// <summary>Whether readers of each language see the record; null if its type cannot be hidden.</summary>
    public IReadOnlyDictionary<Language, bool>? Visibility { get; init; }

    /// <summary>The records that belong to this one, such as a country's cities. They have no children of their own.</summary>
    public IReadOnlyList<ChildRecords> Children { get; init; } = [];
}
