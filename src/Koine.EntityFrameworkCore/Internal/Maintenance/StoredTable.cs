namespace Koine.EntityFrameworkCore.Internals;

/// <summary>How many values a layout holds for a language and field name, whether or not the model knows them.</summary>
internal sealed record StoredCount(string Language, string Name, long Count);

/// <summary>A translated table as the database really has it.</summary>
/// <param name="Runner">The task that looks at it.</param>
/// <param name="Layout">The layout in question, usually the model's.</param>
/// <param name="Columns">The names and types of the columns in the layout's table.</param>
internal sealed record StoredTable(MaintenanceRunner Runner, Layout Layout, Dictionary<string, string> Columns)
{
    public TranslatedTable Table => Layout.Table;

    /// <summary>The languages, with the one that the original columns hold as the default.</summary>
    public LanguageSnapshot Languages { get; init; } = Runner.Session.Languages;

    public static async Task<StoredTable> ReadAsync(MaintenanceRunner runner, Layout layout)
    {
        var sql = layout.Table.Dialect.SelectColumns(layout.StorageTable.Name, layout.StorageTable.Schema);
        var columns = await runner.QueryAsync(sql, reader => (reader.GetString(0), reader.GetString(1))).ConfigureAwait(false);
        return new StoredTable(runner, layout, columns.ToDictionary());
    }

    /// <summary>Whether the database has a place for the slot.</summary>
    public bool Has(Slot slot) => Layout is not ColumnsLayout || (Columns.ContainsKey(ColumnsLayout.ColumnName(slot)) && !IsAlias(slot));

    public async Task<List<StoredCount>> CountAsync()
    {
        if (Layout.SelectStored(Columns.Keys, Languages) is not { } stored)
        {
            return [];
        }

        var sql = $"SELECT language, name, COUNT(*) FROM ({stored}) AS stored GROUP BY language, name ORDER BY language, name";
        return await Runner.QueryAsync(sql, reader => new StoredCount(reader.GetString(0), reader.GetString(1), reader.GetInt64(2)))
            .ConfigureAwait(false);
    }

    /// <summary>The slots of the model's fields that hold something.</summary>
    public async Task<List<Slot>> UsedSlotsAsync() =>
    [
        .. from count in await CountAsync().ConfigureAwait(false)
           join translated in Table.Fields on count.Name equals translated.Name
           select translated.In(count.Language),
    ];

    // "fr_CA" spells the column of "fr-CA". Moving the one to the other would empty it.
    private bool IsAlias(Slot slot) =>
        slot.Field.Slots(Languages).ToList() is var own
        && !own.Contains(slot)
        && own.Exists(other => ColumnsLayout.ColumnName(other) == ColumnsLayout.ColumnName(slot));
}
