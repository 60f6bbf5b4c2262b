namespace Koine;

/// <summary>Which records or choices to list.</summary>
internal sealed record RecordQuery
{
    /// <summary>Only those with this in a text, in any letter case.</summary>
    public string? Search { get; init; }

    /// <summary>The <see cref="Paged{T}.Next"/> of the page before.</summary>
    public string? After { get; init; }

    /// <summary>How many a page holds, from 1 to <see cref="UnitQuery.MaxLimit"/>.</summary>
    public int Limit { get; init; } = 50;
}
