using System.Runtime.CompilerServices;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Follows a <see cref="LanguageSet"/> as it changes, and remembers what it held when the schema was settled.</summary>
internal sealed class LanguageSource
{
    private static readonly ConditionalWeakTable<LanguageSet, LanguageSource> Sources = [];

    private volatile Tuple<LanguageSetState, LanguageSnapshot> _latest;

    private LanguageSource(LanguageSet set)
    {
        var state = set.State;
        Set = set;
        Schema = LanguageSnapshot.Of(state, schema: null);
        _latest = Tuple.Create(state, Schema);
    }

    public LanguageSet Set { get; }

    /// <summary>The languages at the set's first use with EF Core. Columns and indexes exist for these, not for later ones.</summary>
    public LanguageSnapshot Schema { get; }

    public LanguageSnapshot Current
    {
        get
        {
            var state = Set.State;
            var latest = _latest;
            if (latest.Item1 != state)
            {
                latest = Tuple.Create(state, LanguageSnapshot.Of(state, Schema));
                _latest = latest;
            }

            return latest.Item2;
        }
    }

    public static LanguageSource Of(LanguageSet set) => Sources.GetValue(set, static key => new LanguageSource(key));
}
