namespace Koine.EntityFrameworkCore.Internals;

/// <summary>The passes that move text between the languages of one layout.</summary>
internal static class LanguageTransfers
{
    public static RowTransfer Fill(StoredTable table, string language)
    {
        var transfer = new RowTransfer(table);
        foreach (var field in WithOriginals(table))
        {
            var slot = field.In(language);
            transfer.Write(slot, $"COALESCE({transfer.Read(slot)}, {transfer.Row.Own(field, table.Languages.Default)})");
        }

        return transfer;
    }

    public static RowTransfer Copy(StoredTable table, string from, string to, bool overwrite)
    {
        var transfer = new RowTransfer(table);
        foreach (var field in WithOriginals(table))
        {
            var origin = transfer.Read(field.Origin);
            var value = transfer.Row.Own(field, from);
            var isKeptOut = Receive(transfer, table, field.In(to), value, overwrite);
            if (to == table.Languages.Default)
            {
                transfer.Write(field.Origin, $"CASE WHEN {value} IS NULL OR {isKeptOut} THEN {origin} END");
            }
        }

        return transfer;
    }

    /// <summary>With the default language on both sides, this moves what a layout holds under that tag into the original column.</summary>
    public static RowTransfer Rename(StoredTable table, string from, string to, bool overwrite)
    {
        var transfer = new RowTransfer(table);
        foreach (var field in table.Table.Fields.Where(field => table.Has(field.In(from)) && (from != to || field.Column is not null)))
        {
            var value = transfer.Read(field.In(from));
            var isKeptOut = Receive(transfer, table, field.In(to), value, overwrite);
            transfer.Write(field.In(from), $"CASE WHEN {isKeptOut} THEN {value} END");
            if (field.Column is null)
            {
                continue;
            }

            var origin = transfer.Read(field.Origin);
            var lender = transfer.Dialect.Literal(from);
            transfer.Write(field.Origin, to == table.Languages.Default
                ? $"CASE WHEN {value} IS NULL OR {isKeptOut} THEN NULLIF({origin}, {lender}) END"
                : $"CASE WHEN {origin} = {lender} AND NOT {isKeptOut} THEN {transfer.Dialect.Literal(to)} ELSE {origin} END");
        }

        return transfer;
    }

    public static RowTransfer Remove(StoredTable table, string language)
    {
        var transfer = new RowTransfer(table);
        foreach (var slot in table.Table.Fields.Select(field => field.In(language)).Where(table.Has))
        {
            transfer.Write(slot, transfer.Dialect.Typed("NULL", slot.Mapping));
        }

        return transfer;
    }

    /// <summary>
    /// Afterwards every original column only borrows its text, from the new default or else from the old, and every text has a
    /// slot. Such a row reads correctly under the new default, and a second run finds nothing to do in it.
    /// </summary>
    public static RowTransfer SwapDefault(StoredTable table, string language)
    {
        var transfer = new RowTransfer(table);
        var oldDefault = table.Languages.Default;
        foreach (var field in WithOriginals(table))
        {
            var oldText = transfer.Row.Own(field, oldDefault);
            var newText = transfer.Row.Own(field, language);
            transfer.Write(field.In(oldDefault), $"COALESCE({oldText}, {transfer.Read(field.In(oldDefault))})");
            transfer.WriteOriginal(field, "TRUE", newText);
            transfer.Write(
                field.Origin,
                $"CASE WHEN {newText} IS NOT NULL THEN {transfer.Dialect.Literal(language)} " +
                $"WHEN {oldText} IS NOT NULL THEN {transfer.Dialect.Literal(oldDefault)} ELSE {transfer.Read(field.Origin)} END");
        }

        return transfer;
    }

    private static IEnumerable<TranslatedField> WithOriginals(StoredTable table) =>
        table.Table.Fields.Where(field => field.Column is not null);

    // Gives a slot the value, and returns the condition under which the slot keeps a different one of its own instead.
    private static string Receive(RowTransfer transfer, StoredTable table, Slot slot, string value, bool overwrite)
    {
        var field = slot.Field;
        var isOriginal = slot.Language == table.Languages.Default && field.Column is not null;
        var present = isOriginal ? transfer.Row.Own(field, slot.Language) : transfer.Read(slot);
        if (isOriginal && field.Property.ClrType == typeof(string))
        {
            // Tools that keep the default language elsewhere leave the original column empty.
            present = $"NULLIF({transfer.Dialect.ToText(present, slot.Mapping)}, '')";
        }

        var differs = isOriginal
            ? $"({present} IS NOT NULL AND NOT {transfer.Row.MatchesOriginal(field, value)})"
            : transfer.Differ(present, value, slot);
        var isKeptOut = overwrite ? "FALSE" : differs;
        transfer.NoteConflict(isKeptOut);
        if (isOriginal)
        {
            transfer.WriteOriginal(field, $"NOT {isKeptOut}", value);
            return isKeptOut;
        }

        transfer.Write(slot, $"CASE WHEN {isKeptOut} THEN {present} ELSE COALESCE({value}, {present}) END");
        if (overwrite && field.Column is not null)
        {
            transfer.WriteOriginal(field, transfer.Row.IsBorrowedFrom(slot), value);
        }

        return isKeptOut;
    }
}
