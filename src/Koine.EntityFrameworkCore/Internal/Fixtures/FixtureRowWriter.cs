using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Puts a fixture's row into the change tracker. What the row leaves out stays as it is.</summary>
/// <param name="session">A context that works in the default language.</param>
/// <param name="language">The language of the row's plain values.</param>
/// <param name="population">The languages that get a copy of those.</param>
internal sealed class FixtureRowWriter(TranslationSession session, string language, FixturePopulation population)
{
    private LanguageSnapshot Languages => session.Languages;

    /// <summary>Returns whether anything changes.</summary>
    public bool Write(FixtureRow row, IEntityType type, EntityEntry? existing)
    {
        var entry = existing ?? EntityQueries.NewEntry(session.Context, type);
        try
        {
            return Write(row, entry);
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException)
        {
            throw new InvalidDataException($"{row.Path}: {error.Message}", error);
        }
    }

    private bool Write(FixtureRow row, EntityEntry entry)
    {
        var translated = session.Model.Find(entry.Metadata)?.Bindings.Where(binding => binding.Field.Column is not null)
            .ToDictionary(binding => binding.Property);
        foreach (var (property, value) in row.Values)
        {
            ComplexValues.Create(entry, property);
            if (translated?.ContainsKey(property) != true)
            {
                entry.Property(property).CurrentValue = value;
            }
        }

        if (entry.State == EntityState.Detached)
        {
            entry.State = EntityState.Added;
        }

        foreach (var field in FixtureFormat.FieldsOf(session, entry))
        {
            WriteField(row, field);
        }

        var changed = entry.State != EntityState.Unchanged;
        foreach (var (navigation, rows) in row.Owned)
        {
            changed |= WriteOwned(entry.Navigation(navigation), rows);
        }

        return changed;
    }

    // Owned rows are matched by position, since their keys are often EF Core's own.
    private bool WriteOwned(NavigationEntry navigation, List<FixtureRow> rows)
    {
        var existing = EntityGraph.OwnedEntries(navigation);
        var changed = false;
        foreach (var (position, row) in rows.Index())
        {
            changed |= Write(row, existing.ElementAtOrDefault(position) ?? AddOwned(navigation, row));
        }

        return changed;
    }

    private static EntityEntry AddOwned(NavigationEntry navigation, FixtureRow row)
    {
        var owned = Instances.Create(navigation.Metadata.TargetEntityType.ClrType);
        foreach (var (key, value) in row.Values.Where(value => value.Key.IsKey()))
        {
            key.PropertyInfo?.SetValue(owned, value);
        }

        if (navigation.Metadata.IsCollection)
        {
            navigation.Metadata.GetCollectionAccessor()!.Add(navigation.EntityEntry.Entity, owned, forMaterialization: false);
        }
        else
        {
            navigation.CurrentValue = owned;
        }

        navigation.EntityEntry.DetectChanges();
        var entry = EntityGraph.OwnedEntries(navigation).Single(candidate => ReferenceEquals(candidate.Entity, owned));
        entry.State = EntityState.Added;
        return entry;
    }

    private void WriteField(FixtureRow row, TrackedField tracked)
    {
        var field = tracked.Field;
        var wanted = row.Translations.Where(value => value.Key.Field == field)
            .ToDictionary(value => value.Key.Language, value => field.ToStoredIn(value.Key, value.Value));
        var present = tracked.StoredValues();
        if (field.Column is not null && row.Values.TryGetValue(tracked.Property, out var plain))
        {
            AddPlainValue(wanted, field, field.ToStored(plain), present);
        }

        // A new entity's properties hold whatever its constructor put there, which is no text of any language.
        var edits = new List<Edit>(tracked.IsNew && wanted.Count > 0 && field.Column is not null ? [Edit.Remove(field.Original)] : []);
        foreach (var (tag, value) in wanted)
        {
            var isDefault = tag == Languages.Default && field.Column is not null;
            var same = field.AreEqual(field.In(tag), isDefault ? present.Own(tag) : present[tag], value);
            Edit[] change = isDefault ? FieldEdits.ToSet(field, tag, value, Languages) : [Edit.Set(field.In(tag), value)];
            foreach (var edit in change.Where(_ => !same))
            {
                edit.AddTo(edits);
            }
        }

        // Loaded in German with no default, a new row borrows that text, as one created by a German user does.
        if (tracked.IsNew && present.With(edits).BorrowFrom(language) is { Origin: { } lender } borrowed)
        {
            Edit.Set(field.Original, borrowed[Slot.OriginalColumn]).AddTo(edits);
            Edit.Set(field.Origin, lender).AddTo(edits);
        }

        if (edits.Count > 0)
        {
            tracked.Apply(edits);
        }
    }

    private void AddPlainValue(Dictionary<string, object?> wanted, TranslatedField field, object? plain, FieldValues present)
    {
        // In a dump, the origin says that the plain value is only the original column's borrowed text.
        if (wanted.GetValueOrDefault(Slot.Origin) is not null)
        {
            wanted[Slot.OriginalColumn] = plain;
            return;
        }

        if (field.Kind == TranslatedKind.Attributes)
        {
            var original = (string?)present[Slot.OriginalColumn];
            var shared = AttributeBag.Difference(null, (string?)plain, key => language == Languages.Default || !field.IsLocalizable(key));
            wanted[Slot.OriginalColumn] = plain is null ? original : AttributeBag.Merge(original, shared);
            plain = AttributeBag.Difference(null, (string?)plain, field.IsLocalizable);
        }

        wanted.TryAdd(language, plain);
        IEnumerable<string> copies = population switch
        {
            FixturePopulation.Default => [Languages.Default],
            FixturePopulation.Required => [Languages.Default, .. field.Options.Required.Select(Languages.Get)],
            FixturePopulation.All => Languages.Tags,
            _ => [],
        };

        // A copy is a stand-in, and never replaces a real translation.
        foreach (var tag in copies.Where(tag => present.Own(tag) is null))
        {
            wanted.TryAdd(tag, plain);
        }
    }
}
