using Koine.Workbooks.Model;

namespace Koine.Workbooks.Flow;

/// <summary>What must hold after translation for the workbook to compute as before. It is collected first and solved later.</summary>
internal sealed class Constraints
{
    public List<(FlowNode[] Sought, FlowNode[] Searched, Roles Manner)> Comparisons { get; } = [];

    /// <summary>Comparisons by alphabetical order. They matter only if there is text on both sides.</summary>
    public List<(FlowNode[] Left, FlowNode[] Right, Formula Origin)> Orderings { get; } = [];

    /// <summary>Texts that may not change. The role is <see cref="Roles.Kept"/> or <see cref="Roles.Cut"/>.</summary>
    public List<(FlowNode[] Texts, Roles Role, Reason Reason)> Keeps { get; } = [];

    public HashSet<FlowNode> Numbers { get; } = [];

    /// <summary>Work that needs the whole workbook to have been read. It may add constraints.</summary>
    public Queue<Action> Deferred { get; } = [];

    /// <summary>Further conditions. Each keeps the texts that break it, and tells whether that undid a translation.</summary>
    public List<Func<bool>> Rules { get; } = [];

    public void Compare(FlowNode[] sought, FlowNode[] searched, Roles manner = Roles.None)
    {
        // A side without nodes is a number or the empty text, and no translation equals those.
        if (sought.Length > 0 && searched.Length > 0)
        {
            Comparisons.Add((sought, searched, manner));
        }
    }

    public void Keep(FlowNode[] texts, Reason reason, Roles role = Roles.Kept) => Keeps.Add((texts, role, reason));

    /// <summary>Requires something that texts are part of to stay within Excel's limit, or no further beyond it than it was.</summary>
    public void RequireLength(IReadOnlyList<TextSite> parts, Func<int> measure, int limit, string what)
    {
        var allowed = Math.Max(limit, measure());
        Rules.Add(() => measure() > allowed && parts.KeepAll(Reason.TooLong(what, limit)));
    }

    /// <summary>Requires names to stay different from each other, as a table's column names must.</summary>
    public void RequireDistinct(IReadOnlyList<TextSite> names, string what) => Rules.Add(() =>
    {
        var hasUndone = false;
        foreach (var equals in names.GroupBy(name => name.Current, StringComparer.OrdinalIgnoreCase))
        {
            if (equals.DistinctBy(name => name.Source, StringComparer.OrdinalIgnoreCase).Count() > 1)
            {
                var cause = $"two {what} would be named {Reason.Quote(equals.Key)}";
                hasUndone |= equals.KeepAll(new Reason(cause, "Give them different translations.", DiagnosticKind.Ambiguous));
            }
        }

        return hasUndone;
    });
}

internal static class TextSiteExtensions
{
    /// <summary>Keeps all these texts, and tells whether that undid a translation.</summary>
    public static bool KeepAll(this IEnumerable<TextSite> sites, Reason reason)
    {
        var hasUndone = false;
        foreach (var site in sites)
        {
            hasUndone |= site.Keep(reason);
        }

        return hasUndone;
    }
}
