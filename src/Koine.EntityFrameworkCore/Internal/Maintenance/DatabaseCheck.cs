using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Compares one table's storage in the database with what the model expects.</summary>
internal sealed class DatabaseCheck(StoredTable stored, HashSet<string> schemaObjects)
{
    private readonly List<TranslationFinding> _findings = [];

    private TranslatedTable Table => stored.Table;

    private SqlDialect Dialect => Table.Dialect;

    private LanguageSnapshot Languages => stored.Languages;

    private MaintenanceRunner Runner => stored.Runner;

    private string StorageSql => Dialect.Quote(stored.Layout.StorageTable.Name, stored.Layout.StorageTable.Schema);

    public static async Task<IReadOnlyList<TranslationFinding>> RunAsync(MaintenanceRunner runner)
    {
        var names = await runner.QueryAsync(runner.Session.Model.Dialect.SelectSchemaObjects(), reader => reader.GetString(0))
            .ConfigureAwait(false);
        var findings = new List<TranslationFinding>();
        foreach (var table in runner.Tables)
        {
            var check = new DatabaseCheck(await StoredTable.ReadAsync(runner, table.Layout).ConfigureAwait(false), [.. names]);
            await check.RunAsync().ConfigureAwait(false);
            findings.AddRange(check._findings);
        }

        findings.AddRange(await CheckMarksAsync(runner).ConfigureAwait(false));

        // Every table that uses the shared one misses it, but it is created once.
        return [.. findings.DistinctBy(finding => finding.Sql ?? finding.Table + finding.Problem)];
    }

    public static IEnumerable<StorageColumn> MissingColumns(StoredTable stored) =>
        stored.Layout.Describe(stored.Languages.Schema).Columns.Where(column => !stored.Columns.ContainsKey(column.Name));

    // A mark that contradicts the model never gets this far, since FormatGuard refuses the database.
    private static async Task<IEnumerable<TranslationFinding>> CheckMarksAsync(MaintenanceRunner runner)
    {
        var marks = FormatTable.Of(runner.Session);
        var language = runner.Session.Languages.Default;
        var marked = (await runner.ReadMarksAsync().ConfigureAwait(false)).Select(mark => mark.Table);
        return runner.Tables.Select(table => table.Store.SchemaQualifiedName).Except(marked).Select(table => new TranslationFinding(
            table,
            $"'{FormatTable.Name}' does not record that the original columns hold '{language}', so a change of it would go unnoticed.",
            $"{marks.Create}\n{marks.Add(table, language)}"));
    }

    private async Task RunAsync()
    {
        var own = await StoredTable.ReadAsync(Runner, new ColumnsLayout(Table)).ConfigureAwait(false);
        if (own.Columns.Count == 0)
        {
            Report("The table does not exist. Apply your migrations.", sql: null);
            return;
        }

        CheckColumns();
        var canReadStorage = _findings.Count == 0;
        var expected = stored.Layout.SchemaObjects(Languages.Schema).Where(item => !item.IsSetting);
        foreach (var missing in expected.Where(item => !schemaObjects.Contains(item.Name)))
        {
            Report($"The index or trigger '{missing.Name}' is missing.", missing.Create);
        }

        if (canReadStorage)
        {
            CheckStoredValues(await stored.CountAsync().ConfigureAwait(false));
            await CheckLeftoversAsync().ConfigureAwait(false);
        }

        await CheckOtherLayoutsAsync().ConfigureAwait(false);
    }

    private void CheckColumns()
    {
        var (name, schema) = stored.Layout.StorageTable;
        if (stored.Columns.Count == 0)
        {
            Report(
                $"The table '{name}' is missing.",
                ToSql(Creation().Where(operation => operation is CreateTableOperation or CreateIndexOperation)));
            return;
        }

        foreach (var missing in MissingColumns(stored))
        {
            var otherCase = stored.Columns.Keys.FirstOrDefault(column => column.Equals(missing.Name, StringComparison.OrdinalIgnoreCase));
            MigrationOperation mend = otherCase is null
                ? Creation().OfType<CreateTableOperation>().Single().Columns.Single(column => column.Name == missing.Name)
                : new RenameColumnOperation { Table = name, Schema = schema, Name = otherCase, NewName = missing.Name };
            Report(
                otherCase is null
                    ? $"The column '{name}.{missing.Name}' is missing."
                    : $"The column '{missing.Name}' is spelled '{otherCase}'.",
                ToSql([mend]));
        }

        if (stored.Layout is JsonLayout json
            && stored.Columns.TryGetValue(json.ColumnName, out var type)
            && Dialect.ConvertToJson(Table, json.ColumnName, type) is { } convert)
        {
            Report($"The column '{json.ColumnName}' is of type {type}, not {Dialect.JsonType}.", convert);
        }
    }

    private void CheckStoredValues(List<StoredCount> counts)
    {
        foreach (var name in counts.GroupBy(count => count.Name).Where(name => Table.Fields.All(translated => translated.Name != name.Key)))
        {
            var similar = Table.Fields.FirstOrDefault(translated => translated.Name.Equals(name.Key, StringComparison.OrdinalIgnoreCase));
            var isFree = similar is not null && counts.TrueForAll(count => count.Name != similar.Name);
            Report(
                $"{name.Sum(count => count.Count)} values are stored under '{name.Key}', which is no translated property, " +
                "so nobody sees them. " +
                $"If they belong to one, give it HasStorageName(\"{name.Key}\").",
                isFree ? stored.Layout.RenameField(Table.Store, name.Key, similar!.Name) : null);
        }

        var values = counts.Where(
            count => count.Language is not (Slot.Origin or Slot.Elsewhere) && count.Name != TranslatedField.VisibilityName);
        foreach (var language in values.GroupBy(count => count.Language).Where(language => !Languages.Tags.Skip(1).Contains(language.Key)))
        {
            var remedy = Languages.Find(language.Key) is null
                ? $"Add the language to the LanguageSet, or run 'translations rename {language.Key} LANGUAGE' " +
                    $"or 'translations remove {language.Key}'."
                : "Run 'translations adopt'.";
            Report(
                $"{language.Sum(count => count.Count)} values are stored under '{language.Key}', where nobody sees them. {remedy}",
                sql: null);
        }
    }

    private async Task CheckLeftoversAsync()
    {
        if (stored.Layout is SideTableLayout side
            && await Runner.CountAsync(side.Sql, side.IsOrphan()).ConfigureAwait(false) is > 0 and var orphans)
        {
            Report(
                $"{orphans} rows of '{side.Name}' belong to rows that were deleted.",
                $"DELETE FROM {StorageSql} WHERE {side.IsOrphan()};");
        }

        var row = new RowSql(stored.Layout, Table.Row, Languages);
        foreach (var translated in Table.Fields.Where(candidate => candidate.Column is not null))
        {
            var isStale = $"{row.Read(translated.Origin)} IS NOT NULL AND NOT {row.IsBorrowed(translated)}";
            if (await Runner.CountAsync(Table.Sql, isStale).ConfigureAwait(false) is > 0 and var stale)
            {
                Report(
                    $"{stale} rows are marked as lacking the default language of '{translated}', but have it.",
                    RemoveOrigin(translated, isStale));
            }
        }
    }

    private async Task CheckOtherLayoutsAsync()
    {
        var usual = Enum.GetValues<TranslationStorage>().Select(storage => Layout.Create(Table, storage, name: null));
        var others = usual.Prepend(Table.KeptLayout)
            .OfType<Layout>()
            .Where(layout => !layout.IsSameAs(stored.Layout) && !IsTheApplications(layout));
        foreach (var layout in others.DistinctBy(layout => layout.Storage))
        {
            var other = await StoredTable.ReadAsync(Runner, layout).ConfigureAwait(false);
            if (await other.UsedSlotsAsync().ConfigureAwait(false) is not [])
            {
                Report(
                    $"The {layout.Storage} layout holds translations that nobody sees. Run 'translations move {layout.Storage}'.",
                    sql: null);
            }
        }
    }

    private bool IsTheApplications(Layout layout) => layout is JsonLayout json
        ? Table.Store.FindColumn(json.ColumnName) is not null
        : layout is SideTableLayout side && Table.Store.Model.FindTable(side.Name, side.Schema) is not null;

    private string RemoveOrigin(TranslatedField field, string condition)
    {
        SlotValue[] removal = [new SlotValue(field.Origin, Sql: null)];
        var keys = Table.KeyOf(Table.Row).Select((key, position) => $"{key} AS {ChangedRows.KeyName(position)}");
        var statement = stored.Layout.Write(removal).SingleOrDefault()
            ?? ChangedRows.Update(Table, [.. stored.Layout.Assign(Table.Row, removal)]);
        return $"WITH {ChangedRows.Name} AS (SELECT {string.Join(", ", keys)} FROM {Table.Sql} WHERE {condition})\n{statement};";
    }

    // What a first migration would do to create the layout's table.
    private IEnumerable<MigrationOperation> Creation()
    {
        var context = Runner.Session.Context;
        var all = context.GetService<IMigrationsModelDiffer>()
            .GetDifferences(null, context.GetService<IDesignTimeModel>().Model.GetRelationalModel());
        return all.Where(operation => operation is ITableMigrationOperation on && (on.Table, on.Schema) == stored.Layout.StorageTable);
    }

    private string ToSql(IEnumerable<MigrationOperation> operations)
    {
        // Given the model, SQLite's generator may rebuild an existing table, and lose the columns that are about to be adopted.
        var context = Runner.Session.Context;
        var model = stored.Columns.Count == 0 ? context.GetService<IDesignTimeModel>().Model : null;
        var commands = context.GetService<IMigrationsSqlGenerator>().Generate([.. operations], model);
        return string.Join('\n', commands.Select(command => command.CommandText.TrimEnd()));
    }

    private void Report(string problem, string? sql) =>
        _findings.Add(new TranslationFinding(Table.Store.SchemaQualifiedName, problem, sql));
}
