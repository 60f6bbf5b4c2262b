using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Knows which language each tracked entity is in. Nearly every context works in one language, so the first one it meets is the
/// usual language, and only an entity that departs from it costs a record.
/// </summary>
internal sealed class EntityLanguages
{
    private readonly TranslationSession _session;
    private readonly ChangeTracker _tracker;
    private readonly DiscoveryWatcher _discovery;

    // Weak, because ChangeTracker.Clear lets go of entities without telling anyone.
    private ConditionalWeakTable<object, EntityRecord>? _records;
    private LanguageView? _usual;
    private LanguageView? _latestQuery;
    private LanguageView? _attachingIn;
    private int _queryCount;
    private bool _hasMixedQueries;

    public EntityLanguages(TranslationSession session)
    {
        _session = session;
        _tracker = session.Context.ChangeTracker;
        States = new StateWatcher(session, this, _tracker);
        _discovery = new DiscoveryWatcher(_tracker);
        _tracker.Tracked += OnTracked;
        _discovery.Start();
        States.Start();

        // No query for a translated entity has run yet, so whatever is tracked came in another way.
        foreach (var entry in session.Tracker.Entries)
        {
            NoteArrival(entry.ToEntityEntry(), entry.EntityState);
        }
    }

    public StateWatcher States { get; }

    private LanguageView? AssumedView =>
        _session.AssumesContextLanguage || _session.Languages.Tags.Count == 1 ? _session.CurrentView : null;

    public void Retire()
    {
        _tracker.Tracked -= OnTracked;
        _discovery.Stop();
        States.Stop();
    }

    public bool MayDifferFrom(LanguageView view) => _records is not null || (_usual is not null && _usual != view);

    public EntityRecord? Find(object entity) => _records is not null && _records.TryGetValue(entity, out var record) ? record : null;

    /// <summary>The entity's record. The values in it are dropped when the entity is saved, reloaded or detached.</summary>
    public EntityRecord RecordOf(object entity) => (_records ??= []).GetOrCreateValue(entity);

    /// <summary>The entry that decides this one's language: its outermost owner, or itself.</summary>
    public EntityEntry RootOf(EntityEntry entry)
    {
        while (entry.State != EntityState.Detached && _session.Model.Find(entry.Metadata)?.Ownership is { } ownership)
        {
            var key = ownership.Properties.Select(property => entry.Property(property).CurrentValue).ToArray();
            if (_session.Tracker.TryGetEntry(ownership.PrincipalKey, key) is not { } owner)
            {
                break;
            }

            entry = owner.ToEntityEntry();
        }

        return entry;
    }

    /// <summary>The language of a root entry, or null if it is unknown.</summary>
    public LanguageView? ViewOf(EntityEntry root)
    {
        var record = Find(root.Entity);
        if (record?.View is { } view)
        {
            return view;
        }

        if (record is { IsAttached: true })
        {
            return root.State == EntityState.Added ? _session.CurrentView : null;
        }

        return root.State != EntityState.Detached && _session.Model.Find(root.Metadata) is { Ownership: null } ? _usual : null;
    }

    public void Assume(EntityEntry root, LanguageView view)
    {
        var isKnownBetter = root.State is not (EntityState.Detached or EntityState.Added) && Find(root.Entity) is not { IsAttached: true };
        if (!isKnownBetter)
        {
            RecordOf(root.Entity).View = view;
        }
        else if (ViewOf(root) is { } known && known.Tag != view.Tag)
        {
            throw new InvalidOperationException(
                $"This '{root.Metadata.ShortName()}' was loaded in {known}, not in {view}. To write another language, use " +
                "SetTranslation, or switch the entity with db.Graph(entity).SwitchTo(language).");
        }
    }

    /// <summary>Records that the entity's properties now hold another language.</summary>
    public void Switch(object entity, LanguageView view) => RecordOf(entity).View = view;

    /// <summary>Records that a tracked entity's original values no longer say what the database holds.</summary>
    /// <param name="root">The entity.</param>
    /// <param name="keepsLanguage">False if its language was only taken for granted, because it was thought to be new.</param>
    public void TreatAsAttached(EntityEntry root, bool keepsLanguage)
    {
        var view = keepsLanguage ? ViewOf(root) : _attachingIn ?? AssumedView;
        var record = RecordOf(root.Entity);
        record.IsAttached = true;
        record.View = view;
    }

    /// <summary>Takes the entities that <paramref name="attach"/> brings in to be in this language.</summary>
    public void AttachIn(LanguageView view, Action attach)
    {
        _attachingIn = view;
        try
        {
            attach();
        }
        finally
        {
            _attachingIn = null;
        }
    }

    public void BeginQuery(LanguageView view)
    {
        _usual ??= view;
        _hasMixedQueries |= view != _usual;
        _latestQuery = view;
        _queryCount++;
    }

    /// <summary>Sees each entity that a tracking query yields, whether the query began to track it or found it tracked.</summary>
    public void Observe(object entity, int viewNumber, bool isTranslated)
    {
        if (isTranslated && _records is null && !_hasMixedQueries)
        {
            return;
        }

        var view = LanguageView.WithNumber(viewNumber);
        var record = Find(entity);
        if (!isTranslated)
        {
            if (record?.View is null && view != _session.CurrentView)
            {
                RecordOf(entity).View = view;
            }
        }
        else if (record?.TrackedByQuery == _queryCount)
        {
            // The latest query is not always the one being read: results can be enumerated side by side.
            record.View = view;
            record.TrackedByQuery = 0;
        }
        else if ((record?.View ?? (record is { IsAttached: true } ? null : _usual)) is { } known && !known.ShowsTheSameAs(view))
        {
            RefuseSecondLanguage(entity, known, view);
        }
    }

    private void RefuseSecondLanguage(object entity, LanguageView known, LanguageView asked)
    {
        // A query for a base type also yields those of its descendants that have nothing translated.
        var type = _session.Context.Entry(entity).Metadata;
        if (_session.Model.Find(type) is not null)
        {
            throw new InvalidOperationException(
                $"The context tracks this '{type.ShortName()}' in {known}, and one object cannot also be in {asked}. Read it with " +
                "AsNoTracking(), switch it with db.Graph(entity).SwitchTo(language), or call db.ChangeTracker.Clear() first.");
        }
    }

    private void OnTracked(object? sender, EntityTrackedEventArgs change)
    {
        if (!change.FromQuery)
        {
            NoteArrival(change.Entry, change.Entry.State);
        }
        else if (_hasMixedQueries && _session.Model.Find(change.Entry.Metadata) is { Ownership: null })
        {
            var record = RecordOf(change.Entry.Entity);
            record.View = _latestQuery;
            record.TrackedByQuery = _queryCount;
        }
    }

    // What is put into an entity's navigation is in that entity's language, like what is assigned to its properties.
    private LanguageView? ParentsView()
    {
        var view = _discovery.Parent is { } parent ? ViewOf(RootOf(parent)) : null;
        return view is { FallsBack: false } ? view.Languages.View(view.Tag) : view;
    }

    private void NoteArrival(EntityEntry entry, EntityState state)
    {
        var record = Find(entry.Entity);
        record?.ForgetValues();
        if (_session.Model.Find(entry.Metadata) is not { Ownership: null })
        {
            return;
        }

        if (state != EntityState.Added)
        {
            record ??= RecordOf(entry.Entity);
            record.IsAttached = true;
            record.View = _attachingIn ?? record.View ?? AssumedView;
            return;
        }

        var view = _attachingIn ?? record?.View ?? ParentsView() ?? _session.CurrentView;
        _usual ??= view;
        if (record is not null || view != _usual)
        {
            record ??= RecordOf(entry.Entity);
            record.IsAttached = false;
            record.View = view;
        }
    }
}
