namespace Koine;

/// <summary>Which changes to list.</summary>
public sealed record HistoryQuery
{
    /// <summary>Only changes to this unit.</summary>
    public string? UnitId { get; init; }

    /// <summary>Only changes to texts in this language.</summary>
    public Language? Language { get; init; }

    /// <summary>The <see cref="Paged{T}.Next"/> of the page before.</summary>
    public string? After { get; init; }

    /// <summary>How many changes a page holds, from 1 to <see cref="UnitQuery.MaxLimit"/>.</summary>
    public int Limit { get; init; } = 50;
}
