namespace Koine;

/// <summary>Which units to find. A unit must pass every filter that is set.</summary>
public sealed record UnitQuery
{
    /// <summary>The most units that a page may hold.</summary>
    public const int MaxLimit = 1000;

    /// <summary>The languages to load, search and filter in; empty for all.</summary>
    public IReadOnlyList<Language> Languages { get; init; } = [];

    /// <summary>Only these units.</summary>
    public IReadOnlyList<string>? Ids { get; init; }

    /// <summary>Only units of this <see cref="Unit.Group"/>.</summary>
    public string? Group { get; init; }

    /// <summary>Only units whose key has exactly this <see cref="MessageKey.Name"/>.</summary>
    public string? Name { get; init; }

    /// <summary>Only units whose key's name starts like this, such as <c>LOGIN_PAGE.</c>.</summary>
    public string? Prefix { get; init; }

    /// <summary>Only units with this in their key, description, source text or a translation, in any letter case.</summary>
    public string? Search { get; init; }

    /// <summary>Only units with this tag.</summary>
    public string? Tag { get; init; }

    /// <summary>Only units that are in one of these states in one of the <see cref="Languages"/>; empty for any state.</summary>
    public IReadOnlyList<TranslationState> States { get; init; } = [];

    /// <summary>Only units that are outdated in one of the <see cref="Languages"/>.</summary>
    public bool OutdatedOnly { get; init; }

    /// <summary>The <see cref="Paged{T}.Next"/> of the page before.</summary>
    public string? After { get; init; }

    /// <summary>How many units a page holds, from 1 to <see cref="MaxLimit"/>.</summary>
    public int Limit { get; init; } = 50;
}
