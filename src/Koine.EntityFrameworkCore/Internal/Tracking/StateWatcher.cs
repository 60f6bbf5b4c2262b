using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Follows entities that an application moves between states by hand. EF Core writes every property that is marked as modified,
/// but Koine only what differs from the original value, so it has to notice when original values are replaced without a save.
/// </summary>
internal sealed class StateWatcher(TranslationSession session, EntityLanguages entities, ChangeTracker tracker)
{
    // The entities whose changes are in the database, but have not been accepted yet.
    private readonly HashSet<object> _saved = new(ReferenceEqualityComparer.Instance);
    private bool _watchesForReturn;

    public void Start() => tracker.StateChanging += OnStateChanging;

    public void Stop()
    {
        tracker.StateChanging -= OnStateChanging;
        tracker.StateChanged -= OnStateChanged;
    }

    public void NoteSaved(object entity) => _saved.Add(entity);

    private void OnStateChanging(object? sender, EntityStateChangingEventArgs change)
    {
        var entry = change.Entry;
        if (session.Model.Find(entry.Metadata) is not { IsLink: false } entity)
        {
            return;
        }

        var record = entities.Find(entry.Entity);
        var wasSaved = _saved.Remove(entry.Entity);
        if (change.NewState == EntityState.Detached || (change.NewState == EntityState.Unchanged && wasSaved))
        {
            record?.ForgetValues();
            return;
        }

        if (change is { OldState: EntityState.Added, NewState: EntityState.Unchanged or EntityState.Modified })
        {
            entities.TreatAsAttached(entities.RootOf(entry), keepsLanguage: entity.Ownership is not null);
        }
        else if (change is { OldState: EntityState.Modified, NewState: EntityState.Unchanged } && HasAssignments(entry, entity))
        {
            entities.TreatAsAttached(entities.RootOf(entry), keepsLanguage: true);
        }

        if (change.NewState == EntityState.Unchanged && record is not null)
        {
            record.SetEditsAside();
            WatchForReturn();
        }
    }

    // Few contexts need this second event, which would cost every saved entity some more time.
    private void WatchForReturn()
    {
        if (!_watchesForReturn)
        {
            _watchesForReturn = true;
            tracker.StateChanged += OnStateChanged;
        }
    }

    // Repositories call Attach and then set the state to Modified, which keeps assignments and so must keep translations.
    private void OnStateChanged(object? sender, EntityStateChangedEventArgs change)
    {
        var entry = change.Entry;
        if (change.NewState != EntityState.Unchanged
            && entities.Find(entry.Entity) is { } record
            && record.TakeEditsSetAside() is { } edits
            && record.Marked.Count == 0
            && IsMarkedAsAWhole(entry))
        {
            Restore(entry, session.Model.Find(entry.Metadata)!, record, edits);
        }
    }

    private static bool HasAssignments(EntityEntry entry, TranslatedEntity entity) =>
        entity.Bindings.Exists(binding => Differs(entry.Property(binding.Property)));

    private static bool Differs(PropertyEntry property) =>
        property.EntityEntry.Metadata.GetChangeTrackingStrategy() != ChangeTrackingStrategy.ChangingAndChangedNotifications
        && !property.Metadata.GetValueComparer().Equals(property.CurrentValue, property.OriginalValue);

    private static bool IsMarkedAsAWhole(EntityEntry entry)
    {
        var properties = entry.Properties.Where(property => property.Metadata.GetAfterSaveBehavior() == PropertySaveBehavior.Save).ToList();
        return properties.TrueForAll(property => property.IsModified) && !properties.TrueForAll(Differs);
    }

    private static void Restore(EntityEntry entry, TranslatedEntity entity, EntityRecord record, UnsavedEdits edits)
    {
        foreach (var (property, field) in entity.Bindings)
        {
            if (edits.Pending.TryGetValue(field, out var pending))
            {
                record.Pending[field] = pending;
            }

            if (edits.Shown.TryGetValue(field, out var shown)
                && field.AreEqual(field.Original, shown, field.ToStored(entry.Property(property).CurrentValue)))
            {
                record.Shown[field] = shown;
            }
        }
    }
}
