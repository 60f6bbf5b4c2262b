namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// One pass over a table that gives slots new values, as SQL expressions of the row as it was. It touches only rows in which
/// something differs, which is what makes a task safe to repeat and lets a dry run count.
/// </summary>
internal sealed class RowTransfer(StoredTable stored)
{
    private readonly List<string> _selected = [];
    private readonly List<string> _changes = [];
    private readonly List<string> _conflicts = [];
    private readonly List<Assignment> _originals = [];
    private readonly List<(Layout Layout, SlotValue Value)> _values = [];

    public TranslatedTable Table => stored.Table;

    public SqlDialect Dialect => Table.Dialect;

    public RowSql Row { get; } = new(stored.Layout, stored.Table.Row, stored.Languages);

    /// <summary>True for the rows that change.</summary>
    public string Changes => Any(_changes);

    /// <summary>True for the rows in which a value cannot go where it should.</summary>
    public string Conflicts => Any(_conflicts);

    /// <summary>The select list of <see cref="ChangedRows"/>.</summary>
    public string Selected => string.Join(", ", [
        .. Table.KeyOf(Table.Row).Select((key, position) => $"{key} AS {ChangedRows.KeyName(position)}"),
        .. _selected.Select((value, position) => $"{value} AS {ChangedRows.ValueName(position)}")]);

    public bool IsEmpty => _changes.Count == 0;

    /// <summary>A slot's value, even in a language that is not configured.</summary>
    public string Read(Slot slot) => stored.Has(slot) ? stored.Layout.Read(Table.Row, slot) : Dialect.Typed("NULL", slot.Mapping);

    /// <summary>True where both values exist and differ.</summary>
    public string Differ(string left, string right, Slot slot) =>
        $"({left} IS NOT NULL AND {right} IS NOT NULL AND NOT {AreSame(left, right, slot)})";

    public void NoteConflict(string condition) => _conflicts.Add(condition);

    public void Write(Slot slot, string value)
    {
        if (!stored.Has(slot))
        {
            throw new InvalidOperationException(
                $"'{Table.Store.Name}' has no column '{ColumnsLayout.ColumnName(slot)}'. List '{slot.Language}' in the LanguageSet or in " +
                "KeepLanguageColumns, then add a migration and apply it.");
        }

        Write(stored.Layout, slot, value);
    }

    public void Write(Layout layout, Slot slot, string value)
    {
        _changes.Add($"NOT {AreSame(layout.Read(Table.Row, slot), value, slot)}");
        _values.Add((layout, new SlotValue(slot, Select(value, slot.Mapping), MayBeNull: true)));
    }

    /// <summary>Puts a value, or for an attribute bag its keys, into the original column where a condition holds.</summary>
    public void WriteOriginal(TranslatedField field, string condition, string value)
    {
        var original = Row.Read(field.Original);
        var isWritten = $"{condition} AND NOT {Row.MatchesOriginal(field, value)}";
        var written = field.Original.IsAttributes ? Dialect.MergeAttributes(field, original, value) : value;
        var selected = Select($"CASE WHEN {isWritten} THEN {written} ELSE {original} END", field.Original.Mapping);
        _changes.Add($"({isWritten})");
        _originals.Add(
            new Assignment(field.Column!.Name, field.Original.IsAttributes ? Dialect.FromText(selected, field.Mapping) : selected));
    }

    public SelectedRowsWrite ToWrite()
    {
        var layouts = _values.GroupBy(value => value.Layout, value => value.Value).ToList();
        var update = ChangedRows.Update(Table, [.. _originals, .. layouts.SelectMany(values => values.Key.Assign(Table.Row, [.. values]))]);
        return new SelectedRowsWrite(Table, _selected.Count, [update, .. layouts.SelectMany(values => values.Key.Write([.. values]))]);
    }

    private static string Any(List<string> conditions) => conditions.Count == 0 ? "FALSE" : $"({string.Join(" OR ", conditions)})";

    // JSON that passes through a database comes back spaced its way.
    private string AreSame(string left, string right, Slot slot) => slot.IsAttributes
        ? Dialect.AreIdentical(Dialect.PickAttributes(slot.Field, left), Dialect.PickAttributes(slot.Field, right), slot.Mapping)
        : Dialect.AreIdentical(left, right, slot.Mapping);

    private string Select(string value, RelationalTypeMapping mapping)
    {
        _selected.Add(Dialect.Typed(value, mapping));
        return ChangedRows.Value(_selected.Count - 1);
    }
}
