using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Update;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>What one entry writes besides, or instead of, what EF Core would.</summary>
/// <param name="View">The entry's language, if it is known.</param>
/// <param name="Edits">The edits. They replace all of EF Core's own writes to the entry's translated columns.</param>
/// <param name="TogglesLink">True if the entry is a link that is added or removed in one language.</param>
internal sealed record EntryPlan(LanguageView? View, List<Edit> Edits, bool TogglesLink);

/// <summary>Decides and checks all translation edits of one <c>SaveChanges</c>, before its first statement runs.</summary>
internal sealed class SavePlan(TranslationSession session)
{
    // Below this, setting up a set-based statement costs more than it saves.
    private const int RowsWorthBatching = 4;

    private readonly Dictionary<IUpdateEntry, EntryPlan> _entries = [];
    private readonly HashSet<TranslatedTable> _tablesGainingTranslations = [];

    public TranslationSession Session => session;

    public LanguageSnapshot Languages { get; } = session.Languages;

    public UnchangedReplacements Replacements { get; } = new();

    public bool IsLarge => _entries.Count >= RowsWorthBatching;

    /// <summary>Returns null if no entry has anything translated.</summary>
    public static async Task<SavePlan?> CreateAsync(TranslationSession session, IList<IUpdateEntry> entries, Execution execution)
    {
        List<(IUpdateEntry Entry, List<TrackedField> Fields)>? translated = null;
        foreach (var entry in entries)
        {
            if (session.Model.Find(entry.EntityType) is { Bindings.Count: > 0 } entity)
            {
                (translated ??= []).Add((entry, FieldsToSave(session, entry, entity)));
            }
        }

        if (translated is null)
        {
            return null;
        }

        // An attached entity has no trustworthy original values, so what it holds is compared with what the database shows.
        var attached = new List<TrackedField>();
        foreach (var (_, fields) in translated)
        {
            foreach (var field in fields)
            {
                if (field.NeedsStoredValues)
                {
                    attached.Add(field);
                }
            }
        }

        await TranslationLoader.LoadAsync(session, attached, execution).ConfigureAwait(false);

        var plan = new SavePlan(session);
        foreach (var (entry, fields) in translated)
        {
            plan.Add(entry, fields);
        }

        foreach (var table in plan._tablesGainingTranslations)
        {
            await DeleteTriggers.EnsureAsync(session, table, execution).ConfigureAwait(false);
        }

        return plan;
    }

    public EntryPlan? Find(IUpdateEntry? entry) => entry is null ? null : _entries.GetValueOrDefault(entry);

    /// <summary>Runs one of Koine's own statements for some rows. It fails as one of EF Core's would.</summary>
    public async Task<int> ExecuteAsync(string sql, List<SqlArgument> arguments, RowChange[] rows, Execution execution)
    {
        try
        {
            return await session.Sql.ExecuteAsync(sql, arguments, CommandSource.SaveChanges, execution).ConfigureAwait(false);
        }
        catch (DbException error)
        {
            throw new DbUpdateException(RelationalStrings.UpdateStoreException, error, RowChange.EntriesOf(rows));
        }
    }

    // Most saves change one property of a loaded entity, and the others need no further look. One field always stays, since
    // it tells the entity's language.
    private static List<TrackedField> FieldsToSave(TranslationSession session, IUpdateEntry entry, TranslatedEntity entity)
    {
        var tracked = entry.ToEntityEntry();
        var root = session.Entities.RootOf(tracked);
        var isPlainEdit = entry.EntityState == EntityState.Modified && session.Entities.Find(tracked.Entity) is null;
        var fields = new List<TrackedField>(isPlainEdit ? 1 : entity.Bindings.Count);
        foreach (var binding in entity.Bindings)
        {
            var mayChange = !isPlainEdit || entry.IsModified(binding.Property) || ComplexValues.IsOptional(binding.Property);
            if (mayChange || (fields.Count == 0 && binding == entity.Bindings[^1]))
            {
                fields.Add(new TrackedField(session, tracked, root, binding, prefix: ""));
            }
        }

        return fields;
    }

    private void Add(IUpdateEntry entry, List<TrackedField> fields)
    {
        var linkEdits = session.Model.Find(entry.EntityType)!.IsLink ? LinkStep.EditsFor(entry, fields[0], session) : null;
        var edits = linkEdits ?? EditsFor(entry, fields[0]);
        for (var position = 1; position < fields.Count; position++)
        {
            edits.AddRange(EditsFor(entry, fields[position]));
        }

        for (var position = edits.Count - 1; position >= 0; position--)
        {
            var slot = edits[position].Slot;
            if (slot.IsOriginalColumn)
            {
                continue;
            }

            if (edits[position].Kind != EditKind.Remove)
            {
                EditChecks.CheckPlace(slot, Languages);
                _tablesGainingTranslations.Add(slot.Field.Table);
            }
            else if (!slot.Field.Table.Layout.Holds(slot, Languages))
            {
                // A place that does not exist holds nothing to remove.
                edits.RemoveAt(position);
            }
        }

        // A new row in the default language alone needs nothing that EF Core does not do.
        var isPlainInsert = entry is { EntityState: EntityState.Added, SharedIdentityEntry: null }
            && edits.TrueForAll(edit => edit.Slot.IsOriginalColumn)
            && fields.TrueForAll(field => field.IsNew && !field.HasPendingEdits);
        if (!isPlainInsert)
        {
            _entries.Add(entry, new EntryPlan(fields[0].View, edits, TogglesLink: linkEdits is not null));
        }

        if (entry is { EntityState: EntityState.Added, SharedIdentityEntry: not null } && fields.Exists(field => field.HasPendingEdits))
        {
            Replacements.Expect(entry, edits);
        }
    }

    private List<Edit> EditsFor(IUpdateEntry entry, TrackedField tracked)
    {
        var field = tracked.Field;
        var absent = ComplexValues.FindAbsent(tracked.Entry, tracked.Property);
        if (entry.EntityState == EntityState.Modified && absent?.ComplexType.GetFlattenedProperties().Any(entry.IsModified) == false)
        {
            // Nobody removed the value: a stub left it out, or another writer has supplied it since the row was loaded.
            return [];
        }

        if (entry.EntityState == EntityState.Deleted || absent is not null)
        {
            // If the row itself goes, the database removes its translations. These edits are for a part that is gone from it.
            var isPartOfRow = field.Table.Store.IsShared || entry.EntityState != EntityState.Deleted;
            return isPartOfRow && field.Column is not null ? [Edit.Remove(field.Original), .. FieldEdits.ToClear(field, Languages)] : [];
        }

        var edits = tracked.IsNew ? NewRowEdits(entry, tracked) : tracked.Edits();
        if (edits.Count > 0 && tracked.LacksRequiredOriginal && tracked.Values() is { Origin: { } lender } borrowed)
        {
            Edit.Set(field.Original, borrowed[Slot.OriginalColumn]).AddTo(edits);
            Edit.Set(field.Origin, lender).AddTo(edits);
        }

        for (var position = 0; position < edits.Count; position++)
        {
            var edit = edits[position];
            if (!tracked.IsNew || edit.Kind != EditKind.Remove)
            {
                Refuse(entry, EditChecks.ProblemWith(edit, Languages));
            }

            // The key of a principal that is added in the same save is not known until that has been inserted.
            if (entry.HasTemporaryValue(tracked.Property) && field.Column is not null && Equals(edit.Value, tracked.Current))
            {
                edits[position] = edit with { Value = new LateValue(entry, tracked.Property) };
            }
        }

        return edits;
    }

    private List<Edit> NewRowEdits(IUpdateEntry entry, TrackedField tracked)
    {
        var field = tracked.Field;
        var values = tracked.Values();
        foreach (var language in field.Options.Required.Select(Languages.Get).Where(language => values.Own(language) is null))
        {
            Refuse(entry, EditChecks.Missing(field, language));
        }

        // EF Core turns a deleted and an added entity with one key into an UPDATE, but the new one inherits nothing.
        List<Edit> edits = entry.SharedIdentityEntry is null ? [] : [.. FieldEdits.ToClear(field, Languages)];
        var isLeftToDatabase = field.Column is not null
            && entry.IsStoreGenerated(tracked.Property)
            && !entry.HasTemporaryValue(tracked.Property);
        foreach (var edit in values.ToEdits().Where(edit => !isLeftToDatabase || edit != Edit.Remove(field.Original)))
        {
            edit.AddTo(edits);
        }

        return edits;
    }

    private static void Refuse(IUpdateEntry entry, string? problem)
    {
        if (problem is not null)
        {
            throw new DbUpdateException(problem, [entry]);
        }
    }
}
