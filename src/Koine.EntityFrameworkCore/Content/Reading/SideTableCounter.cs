namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Counts a field's translations in a side table with one join, where reading them would take a look-up for each.</summary>
internal sealed class SideTableCounter(ContentSession session, ContentType type, ContentField text, CancellationToken cancellationToken)
{
    private const string Side = "side";
    private const string Owner = "owner";

    public static bool CanCount(ContentField text) => text.Storage.TrueForAll(stored => stored.Table.Layout is SideTableLayout);

    /// <summary>How many of the field's units have a translation, by language. A language may be listed once for each table.</summary>
    public async Task<List<(string Language, int Count)>> CountAsync()
    {
        var counts = new List<(string, int)>();
        foreach (var stored in text.Storage)
        {
            var layout = (SideTableLayout)stored.Table.Layout;
            var rows = new RowQuery(session, type);
            var language = session.Dialect.Column(Side, SideTableLayout.LanguageColumn);
            var keys = rows.KeyColumns.Zip(stored.Table.KeyOf(null), (column, name) => $"{column} AS {name}");
            var owners = $"(SELECT {string.Join(", ", keys)} FROM {RowQuery.Name} WHERE {rows.Column(text, null)} IS NOT NULL) AS {Owner}";
            var sides = $"{layout.Sql} AS {Side}";

            // SQLite keeps the order of a cross join. The shared table spells a key as text, which no index of the rows can find.
            var joined = layout is SharedTableLayout ? $"{owners} CROSS JOIN {sides}" : $"{sides} CROSS JOIN {owners}";
            var select = $"""
                SELECT {language}, COUNT({layout.ValueIn(Side, stored.Original)}) FROM {joined}
                WHERE {layout.BelongsTo(Side, Owner)} AND {layout.HoldsField(Side, language, stored)} GROUP BY {language}
                """;
            counts.AddRange(await rows.RunAsync(select, reader => (reader.GetString(0), reader.GetInt32(1)), cancellationToken));
        }

        return counts;
    }
}
