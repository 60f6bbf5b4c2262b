using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Reads a fixture, and saves its rows in batches within one transaction.</summary>
internal sealed class FixtureLoader(MaintenanceRunner runner, string language, FixturePopulation population)
{
    private const int MaxCharacters = 100_000_000;

    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        AllowDuplicateProperties = false,
    };

    private TranslationSession Session => runner.Session;

    private DbContext Context => Session.Context;

    public async Task<IReadOnlyList<MaintenanceResult>> LoadAsync(Stream input)
    {
        FixtureFormat.EnsureNothingIsTracked(Session);
        var sections = (await ParseAsync(input).ConfigureAwait(false)).Select(section => ReadSection(section.Key, section.Value)).ToList();
        sections.RemoveAll(
            section => runner.ChosenTypes.Count > 0 && !runner.ChosenTypes.Exists(type => type.IsAssignableFrom(section.Type)));
        var chosenLanguage = Session.ChosenLanguage;
        Session.ChosenLanguage = Session.Languages.Default;
        try
        {
            // A dry run does all the work, so that it meets the database's objections too.
            return await Session.Sql.AtomicallyAsync(() => SaveAsync(sections), runner.Execution, keepsWork: !runner.Options.DryRun)
                .ConfigureAwait(false);
        }
        finally
        {
            Session.ChosenLanguage = chosenLanguage;
            Context.ChangeTracker.Clear();
        }
    }

    private static object?[] KeyOf(IEntityType type, FixtureRow row) =>
    [
        .. type.FindPrimaryKey()!.Properties.Select(key => row.Values.GetValueOrDefault(key)
            ?? throw FixtureRow.Mistake(
                row.Path,
                $"The row needs its key '{FixtureFormat.NameOf(key)}', or loading it twice would add it twice.")),
    ];

    private async Task<JsonObject> ParseAsync(Stream input)
    {
        try
        {
            if (input.CanSeek && input.Length > MaxCharacters)
            {
                throw new InvalidDataException("The fixture is larger than 100 MB. Split it into several.");
            }

            using var reader = new StreamReader(input, new UTF8Encoding(false, throwOnInvalidBytes: true), leaveOpen: true);
            var text = await reader.ReadToEndAsync(runner.Execution.CancellationToken).ConfigureAwait(false);
            return JsonNode.Parse(text, documentOptions: Lenient) as JsonObject
                ?? throw new InvalidDataException("A fixture is an object with an array of rows per entity type: {\"Country\": [{…}]}.");
        }
        catch (DecoderFallbackException)
        {
            throw new InvalidDataException("The fixture is not valid UTF-8. Save it as UTF-8, or as UTF-16 with a byte-order mark.");
        }
        catch (JsonException error)
        {
            var place = error.LineNumber is { } line ? $"line {line + 1}, column {error.BytePositionInLine + 1}: " : "";
            throw new InvalidDataException($"{place}The fixture is not valid JSON. {error.Message.Split(" LineNumber:")[0]}", error);
        }
    }

    private (IEntityType Type, List<FixtureRow> Rows) ReadSection(string name, JsonNode? json)
    {
        var type = MaintenanceRunner.FindType(Context.Model, name);
        if (type?.FindPrimaryKey() is null || type.IsAbstract())
        {
            throw FixtureRow.Mistake(name, $"No entity type of this name has rows to load. {MaintenanceRunner.ListTypes(Context.Model)}");
        }

        var rows = FixtureRow.AsArray(json, name).Select((row, index) => new FixtureRow(row, type, Session, $"{name}[{index}]")).ToList();
        var twice = rows.GroupBy(row => JsonSerializer.Serialize(KeyOf(type, row))).FirstOrDefault(key => key.Count() > 1);
        return twice is null
            ? (type, rows)
            : throw FixtureRow.Mistake(twice.Last().Path, $"{twice.First().Path} has the same key. Remove one.");
    }

    private async Task<IReadOnlyList<MaintenanceResult>> SaveAsync(List<(IEntityType Type, List<FixtureRow> Rows)> sections)
    {
        var results = new List<MaintenanceResult>();
        foreach (var (type, rows) in sections)
        {
            var writer = new FixtureRowWriter(Session, language, population);
            var (done, changed) = (0L, 0L);
            foreach (var batch in rows.Chunk(runner.BatchSize))
            {
                changed += await SaveBatchAsync(type, batch, writer).ConfigureAwait(false);
                done += batch.Length;
                runner.Options.Progress?.Report(new MaintenanceProgress(type.ShortName(), done, rows.Count));
            }

            await ContinueKeysAsync(type).ConfigureAwait(false);
            results.Add(new MaintenanceResult(type.ShortName(), changed, Conflicts: 0));
        }

        return results;
    }

    private async Task<int> SaveBatchAsync(IEntityType type, FixtureRow[] rows, FixtureRowWriter writer)
    {
        // Going by the key's first part may load a few rows too many, which does no harm.
        Context.ChangeTracker.Clear();
        var key = type.FindPrimaryKey()!;
        var query = EntityQueries.WhereIn(Context, type, key.Properties[0], [.. rows.Select(row => KeyOf(type, row)[0]!).Distinct()]);
        await query.IgnoreQueryFilters().IgnoreAutoIncludes().AsTracking().ToListAsync(runner.Execution).ConfigureAwait(false);
        var fields = Session.Tracker.Entries.ToList().SelectMany(entry => FixtureFormat.FieldsOf(Session, entry.ToEntityEntry()));
        await TranslationLoader.LoadAsync(Session, fields, runner.Execution).ConfigureAwait(false);

        var changed = rows.Count(row => writer.Write(row, type, Session.Tracker.TryGetEntry(key, KeyOf(type, row))?.ToEntityEntry()));
        try
        {
            await Context.SaveChangesAsync(runner.Execution.CancellationToken).ConfigureAwait(false);
            return changed;
        }
        catch (DbUpdateException error) when (error.InnerException is not System.Data.Common.DbException { IsTransient: true })
        {
            var place = rows.Length == 1 ? rows[0].Path : $"{rows[0].Path} to {rows[^1].Path}";
            throw new InvalidDataException($"{place}: {error.GetBaseException().Message}", error);
        }
    }

    // A sequence is not transactional, so a dry run leaves it alone.
    private async Task ContinueKeysAsync(IEntityType type)
    {
        var generated = type.FindPrimaryKey()!.Properties.Where(
            key => key.ValueGenerated == ValueGenerated.OnAdd && key.ClrType.IsPrimitive);
        var statements = generated.SelectMany(key => key.GetTableColumnMappings())
            .Select(key => Session.Model.Dialect.ContinueKeyAfterRows(key.Column));
        foreach (var sql in statements.OfType<string>().Where(_ => !runner.Options.DryRun))
        {
            await runner.ExecuteAsync(sql).ConfigureAwait(false);
        }
    }
}
