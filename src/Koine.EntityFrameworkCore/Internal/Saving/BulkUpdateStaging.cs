using Microsoft.EntityFrameworkCore.Query.SqlExpressions;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Works out, setter by setter, which values a <see cref="BulkUpdate"/> selects and what it does with them.</summary>
internal sealed class BulkUpdateStaging
{
    private readonly TranslatedTable _table;
    private readonly string _alias;
    private readonly LanguageView _view;
    private readonly List<Assignment> _untranslated = [];
    private readonly List<(Edit Edit, string Sql)> _edits = [];

    public BulkUpdateStaging(TranslatedTable table, string alias, LanguageView view)
    {
        _table = table;
        _alias = alias;
        _view = view;
        Columns = [.. table.Key.Select((key, position) => Setter(ChangedRows.KeyName(position), RawSql.Column(alias, key)))];
    }

    /// <summary>The columns of <see cref="ChangedRows"/>, as setters, which is the form in which EF Core carries them.</summary>
    public List<ColumnValueSetter> Columns { get; }

    private SqlDialect Dialect => _table.Dialect;

    public void Add(ColumnValueSetter setter)
    {
        var value = Stage(setter.Value, setter.Column.TypeMapping!);
        if (_table.FindField(setter.Column.Name) is not { } translated)
        {
            _untranslated.Add(new Assignment(setter.Column.Name, value));
            return;
        }

        EditChecks.CheckView(_view);
        if (translated.Kind == TranslatedKind.Attributes && !_view.IsDefault)
        {
            throw new InvalidOperationException(
                $"ExecuteUpdate cannot tell which attributes of '{translated}' are meant for {_view}. Load the rows and change them.");
        }

        // As in SaveChanges, a value that the language shows already is not stored: it may be a fallback.
        var row = new RowSql(_table.Layout, Dialect.Quote(_alias), _view.Languages);
        var shown = Stage(row.Shown(translated, _view), translated.Mapping);
        var isUnchanged = Dialect.AreIdentical(value, shown, translated.Mapping);
        var slot = _view.IsDefault ? translated.Origin : translated.In(_view.Tag);
        var stored = Stage(row.Read(slot), slot.Mapping);
        var edit = new Edit(slot, EditKind.SetOrRemove, null);
        if (_view.IsDefault)
        {
            var original = Stage(Dialect.Column(Dialect.Quote(_alias), setter.Column.Name), translated.Mapping);
            _untranslated.Add(new Assignment(setter.Column.Name, $"CASE WHEN {isUnchanged} THEN {original} ELSE {value} END"));
            _edits.Add((edit, $"CASE WHEN {isUnchanged} THEN {stored} END"));
        }
        else
        {
            EditChecks.CheckPlace(slot, _view.Languages);
            _edits.Add((edit, $"CASE WHEN {isUnchanged} THEN {stored}{Refusals(translated, value, shown)} ELSE {value} END"));
        }
    }

    public SelectedRowsWrite ToWrite()
    {
        var write = RowWrite.ToUpdate(_table, _view.Languages, [.. _edits.Select(item => item.Edit)], position => _edits[position].Sql);
        var update = ChangedRows.Update(_table, [.. _untranslated, .. write.Assignments]);
        return new SelectedRowsWrite(_table, Columns.Count - _table.Key.Count, [update, .. _table.Layout.Write(write.Values)]);
    }

    private static ColumnValueSetter Setter(string name, SqlExpression value) =>
        new(new ColumnExpression(name, ChangedRows.Name, value.Type, value.TypeMapping, nullable: true), value);

    // What SaveChanges checks in C#, the database has to check here.
    private string Refusals(TranslatedField translated, string value, string shown)
    {
        var refusals = "";
        var text = Dialect.ToText(shown, translated.Mapping);
        if (translated.Property.GetMaxLength() is > 0 and var limit && translated.ProviderType == typeof(string))
        {
            refusals += When(
                $"length({value}) > {limit}",
                $"Koine: a value for {translated} is longer than its limit of {limit} characters");
        }

        if (EditChecks.IsRequired(translated, _view.Tag, _view.Languages))
        {
            refusals += When($"{value} IS NULL", $"Koine: {translated} is required in {_view.Tag}");
        }

        return refusals;

        string When(string condition, string message) =>
            $" WHEN {condition} THEN {Dialect.FromText(Dialect.Fail(message, $"COALESCE({text}, '')"), translated.Mapping)}";
    }

    private string Stage(string sql, RelationalTypeMapping mapping) =>
        Stage(RawSql.Value(sql, mapping.ClrType, mapping, isNullable: true), mapping);

    // A selected literal or NULL is text to PostgreSQL, whatever column it is meant for.
    private string Stage(SqlExpression value, RelationalTypeMapping mapping)
    {
        var position = Columns.Count - _table.Key.Count;
        Columns.Add(Setter(ChangedRows.ValueName(position), value));
        return Dialect.Typed(ChangedRows.Value(position), mapping);
    }
}
