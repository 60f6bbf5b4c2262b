namespace Koine.EntityFrameworkCore.Internals;

/// <summary>The passes that bring translations from another layout, or another tool, into the model's layout.</summary>
internal static class LayoutTransfers
{
    // Keeps a statement within the databases' limits on columns and on the depth of an expression.
    private const int SlotsPerPass = 100;

    public static async Task<List<RowTransfer>> MoveAsync(StoredTable target, TranslationStorage from, string? name, bool overwrite)
    {
        var table = target.Table;
        var layout = name is null && table.KeptLayout?.Storage == from ? table.KeptLayout : Layout.Create(table, from, name);
        if (layout.IsSameAs(target.Layout))
        {
            return [];
        }

        var source = await StoredTable.ReadAsync(target.Runner, layout).ConfigureAwait(false);
        var slots = await source.UsedSlotsAsync().ConfigureAwait(false);
        return [.. slots.Chunk(SlotsPerPass).Select(chunk => Move(target, layout, chunk, overwrite))];
    }

    public static async Task<List<RowTransfer>> AdoptAsync(StoredTable table, bool emptyIsMissing, bool overwrite)
    {
        var slots = await table.UsedSlotsAsync().ConfigureAwait(false);
        var texts = slots.Where(slot => emptyIsMissing && slot.Field.Property.ClrType == typeof(string) && !slot.IsOrigin);
        var renames =
            from stored in slots.Select(slot => slot.Language).Distinct()
            let language = table.Languages.Find(stored)
            where language is not null && (language != stored || language == table.Languages.Default)
            select LanguageTransfers.Rename(table, stored, language, overwrite);
        return [.. texts.Chunk(SlotsPerPass).Select(chunk => RemoveEmpty(table, chunk)), .. renames];
    }

    private static RowTransfer Move(StoredTable target, Layout source, Slot[] slots, bool overwrite)
    {
        var transfer = new RowTransfer(target);
        foreach (var slot in slots)
        {
            // The application may have written to the new layout already, and that text is the newer one.
            var value = source.Read(target.Table.Row, slot);
            var present = transfer.Read(slot);
            var isKeptOut = overwrite ? "FALSE" : transfer.Differ(present, value, slot);
            transfer.NoteConflict(isKeptOut);
            transfer.Write(slot, overwrite ? $"COALESCE({value}, {present})" : $"COALESCE({present}, {value})");
            transfer.Write(source, slot, $"CASE WHEN {isKeptOut} THEN {value} END");
        }

        return transfer;
    }

    private static RowTransfer RemoveEmpty(StoredTable table, Slot[] slots)
    {
        var transfer = new RowTransfer(table);
        foreach (var slot in slots)
        {
            transfer.Write(slot, $"NULLIF({transfer.Read(slot)}, '')");
        }

        return transfer;
    }
}
