using Microsoft.EntityFrameworkCore.Query.SqlExpressions;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// A row's values in one language of the shared table, as a lateral join. They lie side by side in the index, so one lookup finds
/// them all, where a subquery for each would take one each.
/// </summary>
/// <param name="layout">The shared table.</param>
/// <param name="row">The quoted alias of the translated table.</param>
/// <param name="alias">The alias of the join.</param>
internal sealed class GatheredValues(SharedTableLayout layout, string row, string alias)
{
    private readonly List<Slot> _slots = [];

    public string Read(Slot slot)
    {
        if (!_slots.Contains(slot))
        {
            _slots.Add(slot);
        }

        var dialect = layout.Table.Dialect;
        return dialect.FromText($"{dialect.Quote(alias)}.{ChangedRows.ValueName(_slots.IndexOf(slot))}", slot.Mapping);
    }

    public TableExpressionBase ToJoin() => new CrossApplyExpression(RawSql.Table(alias, layout.SelectSideBySide(row, _slots)));
}
