namespace Koine.Pages;

/// <summary>What holds for a page in all languages.</summary>
public sealed record PageSettings
{
    /// <summary>Whether it answers at <c>/</c>. Each site has one such page, at the top of the tree.</summary>
    public bool IsHome { get; init; }

    /// <summary>Whether menus link to it.</summary>
    public bool IsInMenu { get; init; }

    /// <summary>Whether visitors must be signed in to see it, or any page below it.</summary>
    public bool RequiresSignIn { get; init; }

    /// <summary>An authorization policy that visitors must meet to see it, or any page below it.</summary>
    public string? Policy { get; init; }

    /// <summary>The sites that have it, among those of its parent. If empty, it is on all of those or, at the top, on all sites.</summary>
    public IReadOnlyList<string> Sites { get; init; } = [];
}
