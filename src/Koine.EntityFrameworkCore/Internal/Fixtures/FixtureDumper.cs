using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Writes rows with all their translations, a batch at a time.</summary>
internal sealed class FixtureDumper(MaintenanceRunner runner, FixtureStyle style)
{
    private TranslationSession Session => runner.Session;

    public async Task<IReadOnlyList<MaintenanceResult>> DumpAsync(Stream output)
    {
        FixtureFormat.EnsureNothingIsTracked(Session);
        var results = new List<MaintenanceResult>();
        using var writer = new Utf8JsonWriter(
            runner.Options.DryRun ? Stream.Null : output,
            new() { Indented = true, Encoder = FixtureFormat.Values.Encoder });
        writer.WriteStartObject();
        foreach (var type in TypesInLoadingOrder())
        {
            writer.WriteStartArray(type.ShortName());
            results.Add(new MaintenanceResult(type.ShortName(), await WriteRowsAsync(type, writer).ConfigureAwait(false), Conflicts: 0));
            writer.WriteEndArray();
        }

        writer.WriteEndObject();
        await writer.FlushAsync(runner.Execution.CancellationToken).ConfigureAwait(false);
        return results;
    }

    private static IEnumerable<IEntityType> PrincipalsOf(IEntityType type) =>
        type.GetForeignKeys().SelectMany(key => key.PrincipalEntityType.GetDerivedTypesInclusive());

    private List<IEntityType> TypesInLoadingOrder()
    {
        var chosen = runner.ChosenTypes.Count > 0 ? runner.ChosenTypes : Session.Model.Entities.Select(entity => entity.Type.GetRootType());
        var wanted = chosen.SelectMany(type => type.GetConcreteDerivedTypesInclusive()).Where(type => !type.IsOwned()).ToHashSet();
        var seen = new HashSet<IEntityType>();
        return [.. wanted.OrderBy(type => type.Name, StringComparer.Ordinal).SelectMany(AfterItsPrincipals)];

        List<IEntityType> AfterItsPrincipals(IEntityType type) => wanted.Contains(type) && seen.Add(type)
            ? [.. PrincipalsOf(type).SelectMany(AfterItsPrincipals), type]
            : [];
    }

    private async Task<long> WriteRowsAsync(IEntityType type, Utf8JsonWriter writer)
    {
        var context = Session.Context;
        var rows = EntityQueries.All(context, type)
            .IgnoreQueryFilters()
            .IgnoreAutoIncludes()
            .AsTracking()
            .InLanguage(Session.Languages.Default);
        var total = await rows.LongCountAsync(runner.Execution.CancellationToken).ConfigureAwait(false);
        var written = 0L;
        for (var skipped = 0; skipped < total; skipped += runner.BatchSize)
        {
            var batch = await rows.OrderByKey(type).Skip(skipped).Take(runner.BatchSize).ToListAsync(runner.Execution)
                .ConfigureAwait(false);
            var fields = Session.Tracker.Entries.ToList().SelectMany(entry => FixtureFormat.FieldsOf(Session, entry.ToEntityEntry()));
            await TranslationLoader.LoadAsync(Session, fields, runner.Execution).ConfigureAwait(false);

            // Rows of derived types have a section of their own.
            foreach (var entry in batch.Select(context.Entry).Where(entry => entry.Metadata == type))
            {
                ToJson(entry).WriteTo(writer);
                written++;
            }

            context.ChangeTracker.Clear();
            await writer.FlushAsync(runner.Execution.CancellationToken).ConfigureAwait(false);
            runner.Options.Progress?.Report(new MaintenanceProgress(type.ShortName(), skipped + batch.Count, total));
        }

        return written;
    }

    private JsonObject ToJson(EntityEntry entry)
    {
        var row = new JsonObject();
        foreach (var property in FixtureFormat.PropertiesOf(entry.Metadata).Where(property => !ComplexValues.IsAbsent(entry, property)))
        {
            row[FixtureFormat.NameOf(property)] = ToJson(entry.Property(property).CurrentValue);
        }

        foreach (var navigation in FixtureFormat.OwnedOf(entry.Metadata))
        {
            var owned = EntityGraph.OwnedEntries(entry.Navigation(navigation)).Select(ToJson).ToArray();
            row[FixtureFormat.NameOf(navigation)] = navigation.IsCollection ? new JsonArray(owned) : owned.FirstOrDefault();
        }

        foreach (var field in FixtureFormat.FieldsOf(Session, entry))
        {
            AddTranslations(row, field);
        }

        return row;
    }

    private void AddTranslations(JsonObject row, TrackedField field)
    {
        var values = field.StoredValues();
        var name = FixtureFormat.NameOf(field);
        if (values.Origin is not null)
        {
            // Without fallback, the property does not show the text that its column borrows.
            row[FixtureFormat.NameOf(field.Property)] = ToJson(field.Field.FromStored(values[Slot.OriginalColumn]));
        }

        foreach (var slot in field.Field.Slots(Session.Languages).Where(slot => values[slot.Language] is not null))
        {
            var value = ToJson(slot.IsOrigin ? values.Origin : field.Field.FromStored(values[slot.Language]));
            if (style == FixtureStyle.Suffixes)
            {
                row[$"{name}_{slot.Language.TrimStart('_').Replace('-', '_')}"] = value;
            }
            else
            {
                var translations = row[FixtureFormat.Translations] ??= new JsonObject();
                (translations[slot.Language] ??= new JsonObject())[name] = value;
            }
        }
    }

    private static JsonNode? ToJson(object? value) => JsonSerializer.SerializeToNode(value, FixtureFormat.Values);
}
