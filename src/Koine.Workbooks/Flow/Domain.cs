using Koine.Workbooks.Model;

namespace Koine.Workbooks.Flow;

/// <summary>Texts that may meet in comparisons. Those that matched before translation must match after it, and no others.</summary>
internal sealed class Domain
{
    // With more pairs than this to try, the texts are kept untried.
    private const long MaxPairs = 20_000_000;

    private readonly List<TextSite> _sites = [];
    private readonly List<ComputedText> _computed = [];
    private int _changedWhenEnforced;

    public void Add(FlowNode member)
    {
        if (member is TextSite site)
        {
            _sites.Add(site);
        }
        else
        {
            _computed.Add((ComputedText)member);
        }
    }

    /// <summary>Gives literals and lists the translation of the cells they match, and "YES" that of "Yes".</summary>
    public void Align()
    {
        var sought = _sites.Where(site => site.Has(Roles.Sought)).Select(site => site.Source).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var matching = _sites.Where(site => sought.Contains(site.Source));
        foreach (var equals in matching.GroupBy(site => site.Source, StringComparer.OrdinalIgnoreCase))
        {
            var leader = equals.FirstOrDefault(site => site.HasEntry && !site.FollowsCells) ?? equals.FirstOrDefault(site => site.HasEntry);
            foreach (var site in leader is { IsChanged: true } ? equals : Enumerable.Empty<TextSite>())
            {
                var follows = site.FollowsCells || (!site.HasEntry && site.Source != leader!.Source);
                if (follows && !(site.IsChanged && site.Current.Equals(leader!.Current, StringComparison.OrdinalIgnoreCase)))
                {
                    site.Propose(leader!.Current);
                }
            }
        }
    }

    /// <summary>Keeps texts whose translation would change a match, and tells whether that undid any.</summary>
    public bool Enforce()
    {
        // Translations are only ever taken back, so an equal count means that nothing has happened here.
        var changed = _sites.Count(site => site.IsChanged);
        if (changed == _changedWhenEnforced && _computed.Count == 0)
        {
            return false;
        }

        _changedWhenEnforced = changed;
        var variants = Concerned().GroupBy(site => (site.Source, site.Current)).Select(sites => new Variant(sites)).ToList();
        return KeepEqualsEqual(variants) || KeepOthersApart(variants) || KeepPatternMatches(variants) || KeepComputedMatches(variants);
    }

    private static bool KeepEqualsEqual(List<Variant> variants)
    {
        var hasUndone = false;
        foreach (var equals in SoughtGroups(variants, variant => variant.Source))
        {
            var isExact = equals.Exists(variant => variant.Has(Roles.Exact));
            var differs = equals.DistinctBy(variant => variant.Current, StringComparer.OrdinalIgnoreCase).Count() > 1;
            var differsInCase = equals.DistinctBy(variant => variant.Source).Count() < equals.Count
                || equals.DistinctBy(variant => variant.Current).Count() < equals.Count;
            if (differs || (isExact && differsInCase))
            {
                var sites = equals.SelectMany(variant => variant.Sites).ToList();
                var reason = sites.Find(site => site.KeptBecause is not null)?.KeptBecause ?? new Reason(
                    $"it must go on matching, but would be {Describe(equals[0], equals[0].Current)} and "
                        + $"{Describe(equals[1], equals[1].Current)}",
                    "Give both the same translation.",
                    DiagnosticKind.Ambiguous);
                hasUndone |= sites.KeepAll(reason);
            }
        }

        return hasUndone;
    }

    private static bool KeepOthersApart(List<Variant> variants)
    {
        var hasUndone = false;
        foreach (var equals in SoughtGroups(variants, variant => variant.Current))
        {
            if (equals.DistinctBy(variant => variant.Source, StringComparer.OrdinalIgnoreCase).ToList() is [var first, var second, ..])
            {
                var reason = new Reason(
                    $"{Describe(first, first.Source)} and {Describe(second, second.Source)} would both be {Reason.Quote(first.Current)}, "
                        + "and a formula or list must tell them apart",
                    "Give them different translations.",
                    DiagnosticKind.Ambiguous);
                hasUndone |= equals.SelectMany(variant => variant.Sites).KeepAll(reason);
            }
        }

        return hasUndone;
    }

    private static bool KeepPatternMatches(List<Variant> variants)
    {
        var patterns = variants.FindAll(variant => variant.IsPattern);
        var texts = variants.FindAll(variant => variant.Has(Roles.Searched));
        var isTooMany = (long)patterns.Count * texts.Count > MaxPairs;
        var hasUndone = false;
        foreach (var pattern in patterns)
        {
            var differing = texts.FindAll(text => isTooMany || pattern.MatchesDifferently(text));
            if (differing.Count == 0)
            {
                continue;
            }

            var shown = Criteria.IsPattern(pattern.Source, pattern.Roles) ? pattern.Source : pattern.Current;
            var reason = new Reason(
                $"{Describe(pattern, shown)} is sought as a wildcard pattern, a criterion or a part of texts, and would find other cells",
                "Look for whole texts, and avoid * ? ~ and a leading = < > in them.");

            // Taking back the pattern's translation may be enough; the next round tells.
            hasUndone |= pattern.Sites.KeepAll(reason) || differing.SelectMany(text => text.Sites).KeepAll(reason);
            texts = isTooMany && !texts.Exists(text => text.Sites.Any(site => site.IsChanged)) ? [] : texts;
        }

        return hasUndone;
    }

    private static IEnumerable<List<Variant>> SoughtGroups(List<Variant> variants, Func<Variant, string> key)
    {
        var sought = variants.Where(variant => variant.Has(Roles.Sought)).Select(key).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return variants
            .Where(variant => sought.Contains(key(variant)))
            .GroupBy(key, StringComparer.OrdinalIgnoreCase)
            .Where(group => group.Skip(1).Any())
            .Select(group => group.ToList());
    }

    private static bool IsPattern(string source, string current, Roles roles) =>
        Criteria.IsPattern(source, roles) || Criteria.IsPattern(current, roles);

    private static string Describe(Variant variant, string text) => $"{Reason.Quote(text)} in {variant.Sites.First().Place}";

    // Unless a pattern or computed text is involved, only the texts that equal a sought one matter: a few in a column of a million.
    private IEnumerable<TextSite> Concerned()
    {
        var sought = _sites.FindAll(site => site.Has(Roles.Sought));
        if (_computed.Count > 0 || sought.Exists(site => IsPattern(site.Source, site.Current, site.Roles)))
        {
            return _sites;
        }

        var texts = sought.SelectMany(site => new[] { site.Source, site.Current }).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return _sites.Where(site => texts.Contains(site.Source) || texts.Contains(site.Current));
    }

    private bool KeepComputedMatches(List<Variant> variants)
    {
        var hasUndone = false;
        foreach (var (side, otherSide) in new[] { (Roles.Sought, Roles.Searched), (Roles.Searched, Roles.Sought) })
        {
            var texts = variants.FindAll(variant => variant.Has(otherSide));
            var meetsComputed = _computed.Exists(computed => computed.Has(otherSide));
            var canRuleOut = side == Roles.Searched && (long)_computed.Count * texts.Count <= MaxPairs;
            var areAllKept = false;
            foreach (var computed in _computed.Where(computed => computed.Has(side)))
            {
                // A title such as ="Total of "&B1 above a column never equals the "Yes" that is counted in it.
                var met = canRuleOut ? texts.FindAll(text => text.IsPattern || !computed.Excludes(text.Sites.First())) : texts;
                if (meetsComputed || met.Count > 0)
                {
                    hasUndone |= Solver.Keep(computed.Ingredients, computed.Reason);
                    hasUndone |= !areAllKept && met.SelectMany(text => text.Sites).KeepAll(computed.Reason);
                    areAllKept |= met.Count == texts.Count;
                }
            }
        }

        return hasUndone;
    }

    /// <summary>The occurrences of one text that have one translation.</summary>
    private sealed class Variant(IGrouping<(string Source, string Current), TextSite> sites)
    {
        public string Source => sites.Key.Source;

        public string Current => sites.Key.Current;

        public IEnumerable<TextSite> Sites => sites;

        public Roles Roles { get; } = sites.Aggregate(Roles.None, (roles, site) => roles | site.Roles);

        public bool IsPattern => Domain.IsPattern(Source, Current, Roles);

        public bool MatchesDifferently(Variant text) =>
            Criteria.Matches(Source, text.Source, Roles) != Criteria.Matches(Current, text.Current, Roles);

        public bool Has(Roles role) => (Roles & role) != 0;
    }
}
