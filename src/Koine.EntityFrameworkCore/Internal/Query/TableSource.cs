using Microsoft.EntityFrameworkCore.Query.SqlExpressions;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>One table in a FROM clause. It answers questions about its rows' translations, and remembers what that takes.</summary>
internal sealed class TableSource(TableExpressionBase table, QueryCompilation compilation, bool isGrouped)
{
    // SQLite joins at most 64 tables, and planning time grows quickly everywhere. Further slots are read with subqueries.
    private const int MaxJoins = 8;

    private readonly Dictionary<string, LeftJoinExpression> _joins = [];
    private readonly Dictionary<string, GatheredValues> _gathered = [];
    private readonly List<string> _computed = [];
    private readonly List<(Placeholder Question, string Alias)> _pushedDown = [];

    public string Alias => table.Alias!;

    public ITableBase? Store => (table as ITableBasedExpression)?.Table;

    public bool IsSubquery => table is SelectExpression or SetOperationBase;

    /// <summary>False where a join would not be in scope, or is not allowed.</summary>
    public bool MayJoin { get; set; }

    /// <summary>True once the filter and the ordering are done, and only the rows that are returned are asked about.</summary>
    public bool IsProjecting { get; set; }

    /// <summary>In a branch of <see cref="IndexedBranches"/>: the slot that is known to hold its field's displayed value.</summary>
    public Slot? Pinned { get; set; }

    /// <summary>The WHERE clause of the SELECT that the table is in.</summary>
    public SqlExpression? Filter { get; init; }

    /// <summary>True if the statement returns every row that it finds, with several of this table's translated values.</summary>
    public bool ShowsSeveralValues { get; init; }

    public IEnumerable<TableExpressionBase> Joins => [.. _joins.Values, .. _gathered.Values.Select(values => values.ToJoin())];

    private SqlDialect Dialect => compilation.Model.Dialect;

    private string Row => Dialect.Quote(Alias);

    /// <summary>The SQL that <paramref name="describe"/> gives for a row of this table.</summary>
    public string Ask(TranslatedField field, Func<RowSql, string> describe)
    {
        var layout = field.Table.Layout;
        var languages = compilation.View.Languages;
        if (Store != field.Table.Store)
        {
            return describe(new LookedUpRowSql(layout, Row, Store!, languages));
        }

        if (!isGrouped)
        {
            return describe(
                MayJoin && layout is SideTableLayout side ? new JoinedRowSql(this, side, languages) : new RowSql(layout, Row, languages));
        }

        // PostgreSQL lets a subquery refer to a grouped column but not to a grouped expression, so the expression becomes a column.
        var sql = describe(new RowSql(layout, Row, languages));
        if (!_computed.Contains(sql))
        {
            _computed.Add(sql);
        }

        return $"{Row}.koine_{_computed.IndexOf(sql)}";
    }

    /// <summary>Has the subquery answer a question about one of its columns, and gives the column that holds the answer.</summary>
    public ColumnExpression PushDown(Placeholder question)
    {
        var alias = _pushedDown.Find(known => known.Question == question).Alias;
        if (alias is null)
        {
            alias = $"koine_{Alias}_{_pushedDown.Count}";
            _pushedDown.Add((question, alias));
        }

        var answer = question.ToExpression(Dialect);
        return new ColumnExpression(alias, Alias, answer.Type, answer.TypeMapping, nullable: true);
    }

    /// <summary>The quoted alias of the side table's row that holds a slot.</summary>
    public string Join(SideTableLayout layout, Slot slot, bool startsFromSide = false)
    {
        var key = layout.HoldsSlot(null, slot);
        if (!_joins.TryGetValue(key, out var join))
        {
            var alias = $"{Alias}_t{_joins.Count}";
            var isOwn = startsFromSide ? layout.LeadsTo(Dialect.Quote(alias), Row) : layout.BelongsTo(Dialect.Quote(alias), Row);
            var condition = RawSql.JoinCondition($"{isOwn} AND {layout.HoldsSlot(Dialect.Quote(alias), slot)}", Dialect);
            var bounded = KeyBounds(layout, alias).Aggregate(condition, RawSql.And);
            join = new LeftJoinExpression(new TableExpression(alias, new UnmappedTable(layout)), bounded);
            _joins.Add(key, join);
        }

        return Dialect.Quote(join.Table.Alias!);
    }

    /// <summary>The table, with the columns that were asked of it.</summary>
    public TableExpressionBase Complete()
    {
        if (_computed.Count == 0)
        {
            return _pushedDown.Count == 0 ? table : WithAnswers(table);
        }

        // Named one by one, because * leaves out system columns such as xmin.
        var columns = Store!.Columns.Select(column => Dialect.Column(Row, column.Name));
        var computed = _computed.Select((sql, position) => $"{sql} AS koine_{position}");
        var select = $"SELECT {string.Join(", ", columns.Concat(computed))} FROM {Dialect.Quote(Store.Name, Store.Schema)} AS {Row}";
        return RawSql.Table(Alias, select);
    }

    private string ReadSide(SideTableLayout layout, Slot slot)
    {
        // The shared table takes a join per value, which planners misjudge. Merely to show a value, a lookup is quicker.
        var isLookedUp = IsProjecting && layout is SharedTableLayout;
        if (_joins.ContainsKey(layout.HoldsSlot(null, slot)) || (_joins.Count < MaxJoins && !isLookedUp))
        {
            return layout.ValueIn(Join(layout, slot), slot);
        }

        if (!isLookedUp || !ShowsSeveralValues || !Dialect.HasLateralJoins)
        {
            return layout.Read(Row, slot);
        }

        _gathered.TryAdd(slot.Language, new GatheredValues((SharedTableLayout)layout, Row, $"{Alias}_g{_gathered.Count}"));
        return _gathered[slot.Language].Read(slot);
    }

    // Databases carry an equality over a join, but not a range. Without it, a page by key would read the whole language.
    private IEnumerable<SqlExpression> KeyBounds(SideTableLayout layout, string sideAlias) =>
        from comparison in Filter.Conjuncts().OfType<SqlBinaryExpression>()
        where comparison.IsInequality() && comparison.Right is SqlConstantExpression or SqlParameterExpression
        let key = comparison.Left as ColumnExpression
        where key?.TableAlias == Alias
        let sideColumn = (layout as TableLayout)?.KeyColumnFor(key.Name)
        where sideColumn is not null
        select comparison.Update(new ColumnExpression(sideColumn, sideAlias, key.Type, key.TypeMapping, nullable: false), comparison.Right);

    private TableExpressionBase WithAnswers(TableExpressionBase subquery)
    {
        if (subquery is SetOperationBase set)
        {
            EnsureRowsAreKept(set.IsDistinct && set.Source1.Projection.Count == 1);
            return set.Update((SelectExpression)WithAnswers(set.Source1), (SelectExpression)WithAnswers(set.Source2));
        }

        var select = (SelectExpression)subquery;
        EnsureRowsAreKept(select.GroupBy.Count > 0 || (select.IsDistinct && select.Projection.Count == 1));
        var answers = _pushedDown.Select(asked =>
        {
            var column = select.Projection.First(item => item.Alias == ((ColumnExpression)asked.Question.Property).Name).Expression;
            return new ProjectionExpression((asked.Question with { Property = column }).ToExpression(Dialect), asked.Alias);
        });
        return select.WithProjection([.. select.Projection, .. answers]);
    }

    private static void EnsureRowsAreKept(bool areMerged)
    {
        if (areMerged)
        {
            throw new InvalidOperationException(
                "After GroupBy, Distinct or Union, a text no longer belongs to one row, so it has no translations. " +
                "Name the language before that operator.");
        }
    }

    private sealed class JoinedRowSql(
        TableSource source,
        SideTableLayout layout,
        LanguageSnapshot languages) : RowSql(layout, source.Row, languages)
    {
        protected override string ReadStored(Slot slot) => source.ReadSide(layout, slot);
    }
}
