namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Puts another language into the original columns. It goes by what the database says they hold, not by the order of the
/// <see cref="LanguageSet"/>, and changes that record only once every row reads correctly under the new default.
/// </summary>
internal sealed class DefaultLanguageChange(MaintenanceRunner runner, string language)
{
    private readonly FormatTable _marks = FormatTable.Of(runner.Session);

    private TranslationSession Session => runner.Session;

    public async Task<IReadOnlyList<MaintenanceResult>> RunAsync()
    {
        Session.Format.AcceptsAnyLanguage = true;
        try
        {
            var present = await ReadDefaultLanguagesAsync().ConfigureAwait(false);

            // Every table gets its mark first, so that one which this run leaves out is not later taken to have changed too.
            await RecordAsync(present.Select(table => _marks.Add(NameOf(table.Key), table.Value))).ConfigureAwait(false);
            var swapped = await runner.RunAsync(table => Task.FromResult(Swap(table, present[table.Table]))).ConfigureAwait(false);
            await RecordAsync(runner.Tables.Select(table => _marks.SetDefaultLanguage(NameOf(table), language))).ConfigureAwait(false);
            return language == Session.Languages.Default ? await ClearCopiesAsync(swapped).ConfigureAwait(false) : swapped;
        }
        finally
        {
            Session.Format.AcceptsAnyLanguage = false;
            Session.Model.VerifiedDatabases.Clear();
        }
    }

    private static string NameOf(TranslatedTable table) => table.Store.SchemaQualifiedName;

    // A table that joined the shared one without a migration has no mark, and is in the language of the tables that have one.
    private async Task<Dictionary<TranslatedTable, string>> ReadDefaultLanguagesAsync()
    {
        var marks = (await runner.ReadMarksAsync().ConfigureAwait(false)).ToDictionary(mark => mark.Table, mark => mark.DefaultLanguage);
        var usual = Session.Model.Tables.Select(MarkOf).FirstOrDefault(marked => marked is not null) ?? Session.Languages.Default;
        return Session.Model.Tables.ToDictionary(table => table, table => MarkOf(table) ?? usual);

        string? MarkOf(TranslatedTable table) => marks.GetValueOrDefault(NameOf(table));
    }

    private List<RowTransfer> Swap(StoredTable table, string oldDefault)
    {
        if (oldDefault == language)
        {
            return [];
        }

        var oldOrder = new LanguageSet(Session.Languages.Schema.Tags.Prepend(oldDefault).Append(language).Distinct());
        return [LanguageTransfers.SwapDefault(table with { Languages = LanguageSnapshot.Of(oldOrder.State, schema: null) }, language)];
    }

    private async Task RecordAsync(IEnumerable<string> statements)
    {
        if (!runner.Options.DryRun)
        {
            var sql = string.Join('\n', statements.Prepend(_marks.Create));
            await Session.Sql.AtomicallyAsync(() => runner.ExecuteAsync(sql), runner.Execution).ConfigureAwait(false);
        }
    }

    // The swap leaves the new default's texts in their old places too, which is what makes it safe to repeat.
    private async Task<IReadOnlyList<MaintenanceResult>> ClearCopiesAsync(IReadOnlyList<MaintenanceResult> swapped)
    {
        if (runner.Options.DryRun && swapped.Any(result => result.Changed > 0))
        {
            return swapped;
        }

        var cleared = await runner.RunAsync(table => LanguageTransfers.Rename(table, language, language, runner.Options.Overwrite))
            .ConfigureAwait(false);
        return [.. cleared.Zip(swapped, (second, first) => second with { Changed = Math.Max(first.Changed, second.Changed) })];
    }
}
