using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Tracks the entities of one write in the host's context, and afterwards leaves its change tracker as it was.</summary>
internal sealed class TrackedRows(ContentSession session, CancellationToken cancellationToken) : IDisposable
{
    private readonly HashSet<object> _hostsOwn =
        new(session.Context.ChangeTracker.Entries().Select(entry => entry.Entity), ReferenceEqualityComparer.Instance);

    public async Task LoadAsync(ContentType type, List<object[]> keys, Language language)
    {
        var aggregate = new RecordKey(type.Aggregate.FindPrimaryKey()!);
        if (type.Aggregate != type.EntityType)
        {
            var owners = new RowQuery(session, EntityRows.Holding(session.Context, type.EntityType, keys), aggregate);
            keys = await owners.RunAsync($"SELECT {owners.KeyList} FROM {RowQuery.Name}", aggregate.Read, cancellationToken);
        }

        // An entity that the host tracks may be in any language, and cannot be loaded in another. Its values may be stale.
        var byLanguage = keys.ToLookup(key => Find(aggregate, key)?.GetLanguage() ?? language);
        foreach (var group in byLanguage)
        {
            var query = EntityRows.Holding(session.Context, type.Aggregate, [.. group]).IncludingHidden().InLanguage(group.Key.Tag);
            await query.IgnoreAutoIncludes().AsTracking().LoadAsync(cancellationToken);
        }

        foreach (var entry in keys.Select(key => Find(aggregate, key))
            .OfType<EntityEntry>()
            .Where(entry => _hostsOwn.Contains(entry.Entity)))
        {
            await entry.ReloadAsync(cancellationToken);
        }
    }

    public EntityEntry EntryOf(ContentRow row) => Find(row.Type.Key, row.Key)
        ?? throw new DbUpdateConcurrencyException($"'{row.Type.Name}' {row.Id} was deleted or hidden while it was being saved.");

    public TrackedField FieldOf(ContentRow row, ContentField field) =>
        TrackedField.AllOf(session.Translations, EntryOf(row))
            .FirstOrDefault(tracked => field.Storage.Contains(tracked.Field) && tracked.Property == field.Property)
        ?? throw new DbUpdateConcurrencyException($"'{row.Type.Name}' {row.Id} lost its '{field.Name}' while it was being saved.");

    // What a failed save left unsaved must not be saved by the host's next.
    public void Dispose()
    {
        // EF Core would also let go of an entity's dependents, which may be the host's.
        var tracker = session.Context.ChangeTracker;
        var timing = tracker.CascadeDeleteTiming;
        tracker.CascadeDeleteTiming = CascadeTiming.Never;
        try
        {
            DetachOthers(tracker);
        }
        finally
        {
            tracker.CascadeDeleteTiming = timing;
        }
    }

    private void DetachOthers(ChangeTracker tracker)
    {
        foreach (var entry in tracker.Entries().ToList())
        {
            if (entry.State != EntityState.Unchanged || !_hostsOwn.Contains(entry.Entity))
            {
                entry.State = EntityState.Detached;
            }
        }
    }

    private EntityEntry? Find(RecordKey key, object[] values) =>
        session.Translations.Tracker.TryGetEntry(key.Metadata, values)?.ToEntityEntry();
}
