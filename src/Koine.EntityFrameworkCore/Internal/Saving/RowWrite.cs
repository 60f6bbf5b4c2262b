namespace Koine.EntityFrameworkCore.Internals;

/// <summary>A row's edits as SQL: what to set in its own table, and the values that its layout may store elsewhere.</summary>
internal sealed record RowWrite(List<Assignment> Assignments, List<SlotValue> Values)
{
    /// <param name="table">The row's table.</param>
    /// <param name="edits">Edits that only set values.</param>
    /// <param name="valueOf">Gives the SQL for the value of the edit at a position.</param>
    public static RowWrite ToInsert(TranslatedTable table, IReadOnlyList<Edit> edits, Func<int, string> valueOf)
    {
        var write = new RowWrite([], []);
        foreach (var (position, edit) in edits.Index())
        {
            if (edit.Slot.IsOriginalColumn)
            {
                write.Assign(edit.Slot.Field, edit.Kind == EditKind.Remove ? "NULL" : valueOf(position));
            }
            else if (edit.Kind != EditKind.Remove)
            {
                write.Values.Add(new SlotValue(edit.Slot, valueOf(position)));
            }
        }

        write.Assignments.AddRange(table.Layout.Assign(row: null, write.Values));
        return write;
    }

    public static RowWrite ToUpdate(TranslatedTable table, LanguageSnapshot languages, IReadOnlyList<Edit> edits, Func<int, string> valueOf)
    {
        var write = new RowWrite([], []);
        var row = new RowSql(table.Layout, table.Row, languages);
        var values = edits.Select((edit, position) => (Edit: edit, Sql: edit.Kind == EditKind.Remove ? null : valueOf(position)));
        foreach (var group in values.GroupBy(value => value.Edit.Slot.Field))
        {
            write.Update(group.Key, [.. group], row);
        }

        write.Assignments.AddRange(table.Layout.Assign(table.Row, write.Values));
        return write;
    }

    // A row that was created in German has a copy of the German text in its original column, which must follow German edits.
    // The database decides this, since another writer may have supplied the default language since the row was loaded.
    private static string? FollowLender(TranslatedField field, List<(Edit Edit, string? Sql)> edits, RowSql row)
    {
        if (field.Column is null || edits.Exists(value => value.Edit.Slot.IsOrigin))
        {
            return null;
        }

        var original = row.Read(field.Original);
        var cases = new List<string>();
        foreach (var (edit, sql) in edits.Where(value => !value.Edit.Slot.IsOriginalColumn))
        {
            var copy = (field.Kind, edit.Kind) switch
            {
                (TranslatedKind.Attributes, _) => sql is null ? null : field.Table.Dialect.MergeAttributes(field, original, sql),
                (_, EditKind.Remove) => field.Property.IsNullable ? "NULL" : null,
                (_, EditKind.SetOrRemove) when !field.Property.IsNullable => $"COALESCE({sql}, {original})",
                _ => sql,
            };
            if (copy is not null)
            {
                cases.Add($"WHEN {row.IsBorrowedFrom(edit.Slot)} THEN {copy}");
            }
        }

        return cases.Count == 0 ? null : $"CASE {string.Join(' ', cases)} ELSE {original} END";
    }

    private void Update(TranslatedField field, List<(Edit Edit, string? Sql)> edits, RowSql row)
    {
        var original = FollowLender(field, edits, row);
        foreach (var (edit, sql) in edits)
        {
            var isOriginal = edit.Slot.IsOriginalColumn;
            var value = edit.Kind == EditKind.Merge
                ? field.Table.Dialect.MergeAttributes(field, (isOriginal ? original : null) ?? row.Read(edit.Slot), sql!)
                : sql;
            if (isOriginal)
            {
                original = value ?? "NULL";
            }
            else
            {
                Values.Add(new SlotValue(edit.Slot, value, MayBeNull: edit.Kind == EditKind.SetOrRemove));
            }
        }

        if (original is not null)
        {
            Assign(field, original);
        }
    }

    private void Assign(TranslatedField field, string sql) => Assignments.Add(
        new Assignment(
            field.Column!.Name,
            field.Kind == TranslatedKind.Attributes ? field.Table.Dialect.FromText(sql, field.Mapping) : sql));
}
