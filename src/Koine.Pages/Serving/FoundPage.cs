namespace Koine.Pages.Serving;

/// <summary>The page that a path leads to.</summary>
/// <param name="Page">Its published fields.</param>
/// <param name="Path">Its present path, which is not the one asked for if it has moved.</param>
/// <param name="Policies">What its address asks of visitors.</param>
/// <param name="ComponentIds">Its components.</param>
internal sealed record FoundPage(Page Page, string Path, string Policies, int[] ComponentIds)
{
    public SubRoute? SubRoute { get; init; }

    public RouteValueDictionary? RouteValues { get; init; }

    /// <summary>What follows the page's path in a sub-route.</summary>
    public string Rest { get; init; } = "";

    /// <summary>Whether the path is another language's.</summary>
    public bool IsForeign { get; init; }

    /// <summary>All that a visitor must meet: the policies of the pages on the way, and that of the sub-route.</summary>
    public List<string> ListPolicies()
    {
        var names = Policies.Split('\n').SkipLast(1).ToList();
        if (SubRoute?.Policy is { } own)
        {
            names.Add(own);
        }

        return names;
    }
}
