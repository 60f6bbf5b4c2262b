namespace Koine.Formats.Tables;

/// <summary>Puts what catalogs say about a message, or about one plural form of it, into a row's cells.</summary>
/// <param name="columns">The table's columns.</param>
/// <param name="cells">The cells as they are.</param>
/// <param name="category">The row's plural form, if any.</param>
/// <param name="isFirst">Whether this is the message's first row, which holds its notes.</param>
/// <param name="isNew">Whether the table did not have the row.</param>
internal sealed class TableRowFiller(TableColumns columns, string[] cells, PluralCategory? category, bool isFirst, bool isNew)
{
    /// <param name="catalog">The catalog.</param>
    /// <param name="entry">Its entry for the message; null if it has none.</param>
    /// <param name="before">The entry that the table had in that language.</param>
    /// <param name="report">Where losses are noted.</param>
    public void Fill(Catalog catalog, CatalogEntry? entry, CatalogEntry? before, WriteReport report)
    {
        var (textColumn, stateColumn) = columns.Of(catalog);

        // In a language that has one text where another has forms, that text is "other".
        var isSingleText = category is null || (category == PluralCategory.Other && entry?.Plurals?.HasText != true);
        var text = isSingleText ? entry?.Translation : entry?.Plurals?[category!.Value];
        Set(textColumn, text);
        if (isNew || entry?.State != before?.State)
        {
            var isPlain = string.IsNullOrEmpty(text) || entry!.State == TranslationState.Translated;
            Set(stateColumn, isPlain ? "" : entry!.State.ToString().ToLowerInvariant());
        }

        if (entry is null)
        {
            return;
        }

        FillShared(entry, before);
        var asKey = textColumn == columns.Key ? text : columns.Source == columns.Key ? PluralLayout.SourceOf(entry, category) : null;
        if (asKey is not null && asKey != entry.Key.Name)
        {
            report.Drop("source texts", entry.Key, "this table has no column of keys, so its source column must hold them");
        }

        if (text is "")
        {
            report.Drop("empty translations", entry.Key, "an empty cell means that the text is missing");
        }

        if (isFirst)
        {
            PluralLayout.DropSurplus(entry, report);
        }
    }

    // What all languages share is taken from a catalog that has changed it, so that one which has not cannot undo that.
    private void FillShared(CatalogEntry entry, CatalogEntry? before)
    {
        var isSourceChanged = isNew || entry.Source != before?.Source || entry.SourcePlural != before?.SourcePlural;
        if (entry.Source is not null && isSourceChanged && !columns.IsWritten(columns.Source))
        {
            Set(columns.Source, PluralLayout.SourceOf(entry, category));
        }

        if (isFirst && (before is null || isNew ? entry.HasNotes : !entry.Notes.SequenceEqual(before.Notes)))
        {
            Set(columns.IndexOf(ColumnRole.Notes), string.Join('\n', entry.Notes));
        }

        var pluralColumn = columns.IndexOf(ColumnRole.Plural);
        if (isNew || (category is not null && string.IsNullOrWhiteSpace(cells[pluralColumn])))
        {
            Set(columns.Key, entry.Key.Name);
            Set(columns.IndexOf(ColumnRole.Path), entry.Key.IsNested ? entry.Key.ToPathString() : "");
            Set(columns.IndexOf(ColumnRole.Context), entry.Key.Context);
            Set(pluralColumn, TableContent.SpellCategory(category, entry.IsOrdinal));
        }
    }

    private void Set(int column, string? text)
    {
        if (column >= 0 && (column != columns.Key || isNew))
        {
            cells[column] = text ?? "";
        }
    }
}
