namespace Koine;

/// <summary>A field that varies by language, and its values in one record.</summary>
internal sealed record RecordField
{
    /// <summary>What identifies the field within its record.</summary>
    public required string Name { get; init; }

    /// <summary>What the form calls it.</summary>
    public required string Label { get; init; }

    /// <summary>Which input suits it, and how its values are spelled.</summary>
    public FieldKind Kind { get; init; }

    /// <summary>The <see cref="Unit.Id"/> of a text field; null for the kinds that are not units.</summary>
    public string? UnitId { get; init; }

    /// <summary>The longest that a text may be.</summary>
    public int? MaxLength { get; init; }

    /// <summary>The languages whose value may not be removed.</summary>
    public IReadOnlyList<Language> RequiredLanguages { get; init; } = [];

    /// <summary>An entry for each of the source's languages, including those without a value.</summary>
    public IReadOnlyDictionary<Language, FieldValue> Values { get; init; } = new Dictionary<Language, FieldValue>();
}
