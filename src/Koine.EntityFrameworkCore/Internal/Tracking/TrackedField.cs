using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// One field of one entity: what is stored, what has been set or assigned since, and what the property should show.
/// <c>GetTranslation</c> and <c>SaveChanges</c> work from the same edits, so they always agree.
/// </summary>
internal sealed partial class TrackedField(
    TranslationSession session,
    EntityEntry entry,
    EntityEntry root,
    FieldBinding binding,
    string prefix)
{
    public EntityEntry Entry => entry;

    /// <inheritdoc cref="EntityLanguages.RootOf"/>
    public EntityEntry Root => root;

    public IProperty Property => binding.Property;

    public TranslatedField Field => binding.Field;

    public string Name => prefix + binding.Name;

    public LanguageView? View => session.Entities.ViewOf(root)?.Latest(session.Languages);

    public object? Current => IsInNullComplexValue ? null : Field.ToStored(entry.Property(Property).CurrentValue);

    public bool HasPendingEdits => Record?.Pending.ContainsKey(Field) == true;

    /// <summary>True if the database has nothing for the field: its entity, or the optional value that it lies in, is new.</summary>
    public bool IsNew => entry.State == EntityState.Added
        ? Replaced is null && !MayHaveBeenHidden
        : Property is { DeclaringType: IComplexType, IsNullable: false } && HasTrustworthyOriginal && WasInNullComplexValue;

    public bool IsInNullComplexValue => ComplexValues.IsAbsent(entry, Property);

    /// <summary>True if it takes the stored values to tell whether the property was assigned.</summary>
    public bool NeedsStoredValues => !HasTrustworthyOriginal && Record?.Shown.ContainsKey(Field) != true && View is not null && IsTouched;

    public bool IsLoaded => IsNew || Record?.Stored.ContainsKey(Field) == true;

    /// <summary>True if the stored values show that the optional value around the field is new, as only they can when attached.</summary>
    public bool LacksRequiredOriginal => Field.Kind == TranslatedKind.Value
        && !Property.IsNullable
        && Record?.Stored.GetValueOrDefault(Field) is { } stored
        && stored[Slot.OriginalColumn] is null;

    /// <summary>Where the field's values are kept. They stay with the stored object while others take its place.</summary>
    public EntityRecord OwnRecord => session.Entities.RecordOf((Replaced ?? entry).Entity);

    // EF Core reads an optional owned value as null if all its columns are, which without fallback says nothing about other languages.
    private bool MayHaveBeenHidden =>
        root.State != EntityState.Added
        && Field.Table.Store.IsShared
        && View is { } view
        && !(view.ShowsBorrowedText(Field) && view.ChainOf(Field)[^1] == view.Languages.Default)
        && entry.Metadata.GetProperties().All(property => property.IsNullable || property.IsPrimaryKey());

    private bool WasInNullComplexValue =>
        entry.State != EntityState.Detached && ComplexValues.IsOptional(Property) && entry.Property(Property).OriginalValue is null;

    private EntityRecord? Record => session.Entities.Find((Replaced ?? entry).Entity);

    // An owned value that takes another's place is an edit of that one, not a new row.
    private EntityEntry? Replaced => entry.State == EntityState.Added && entry.Metadata.IsOwned()
        ? session.Tracker.TryGetEntry(entry.Metadata.FindPrimaryKey()!, PrimaryKeyOf(entry))?.SharedIdentityEntry?.ToEntityEntry()
        : null;

    private bool HasOriginalValues => entry.Metadata.GetChangeTrackingStrategy() != ChangeTrackingStrategy.ChangingAndChangedNotifications;

    private bool HasTrustworthyOriginal => HasOriginalValues && session.Entities.Find(root.Entity) is not { IsAttached: true };

    private bool IsTouched
    {
        get
        {
            if (Field.Kind == TranslatedKind.Visibility || entry.State is EntityState.Detached or EntityState.Deleted)
            {
                return false;
            }

            if (entry.State == EntityState.Added || HasTrustworthyOriginal)
            {
                return true;
            }

            var property = entry.Property(Property);
            return Record?.Marked.Contains(Property) == true ? DiffersFromOriginal(property) || WasUpdatedAsAWhole : property.IsModified;
        }
    }

    // Update marks every property, and leaves no other trace on one that Koine had marked already.
    private bool WasUpdatedAsAWhole
    {
        get
        {
            var others = entry.Properties.Where(other => other.Metadata.GetAfterSaveBehavior() == PropertySaveBehavior.Save).ToList();
            return others.TrueForAll(other => other.IsModified) && others.Exists(other => !Record!.Marked.Contains(other.Metadata));
        }
    }

    /// <summary>Sets several values, or none if one of them is wrong.</summary>
    public static void SetAll(IEnumerable<(TrackedField Field, string Language, object? Value)> values)
    {
        var prepared = values.Select(value => (value.Field, Edits: value.Field.Prepare(value.Language, value.Value))).ToList();
        foreach (var (tracked, edits) in prepared)
        {
            tracked.Apply(edits);
        }
    }

    public object?[] Key() =>
        entry.State == EntityState.Detached ? [.. entry.Metadata.FindPrimaryKey()!.Properties.Select(UntrackedKey)] : PrimaryKeyOf(entry);

    public object? Get(string language) => Field.FromStored(Values().Own(session.Languages.Get(language)));

    public IEnumerable<KeyValuePair<string, object>> GetAll()
    {
        var values = Values();
        return
            from language in session.Languages.Tags
            let value = values.Own(language)
            where value is not null
            select KeyValuePair.Create(language, Field.FromStored(value)!);
    }

    public void Set(string language, object? value) => Apply(Prepare(language, value));

    /// <summary>The values as they will be after the next save.</summary>
    public FieldValues Values()
    {
        var values = StoredValues().With(Edits(refusesUnknownLanguage: false));
        return (IsNew || LacksRequiredOriginal) && View is { } view ? values.BorrowFrom(view.Tag) : values;
    }

    /// <summary>What was set, followed by what was assigned to the property.</summary>
    public List<Edit> Edits(bool refusesUnknownLanguage = true)
    {
        List<Edit> edits = Record?.Pending.GetValueOrDefault(Field) is { } pending ? [.. pending] : new(capacity: 1);
        if (!IsTouched)
        {
            return edits;
        }

        if (View is not { } view)
        {
            return refusesUnknownLanguage ? throw Errors.UnknownLanguage(root.Metadata.ShortName()) : edits;
        }

        foreach (var edit in FieldEdits.ToAssign(Field, view, LastShown(view), Current))
        {
            EditChecks.CheckView(view);
            edit.AddTo(edits);
        }

        return edits;
    }

    /// <summary>Queues edits for the next save, and keeps the property showing what its language then will.</summary>
    public void Apply(IReadOnlyList<Edit> edits)
    {
        EnsureTracked();
        var view = Field.Kind == TranslatedKind.Visibility ? null : View;
        var ownSlot = view is null ? default(Slot?) : view.IsDefault ? Field.Original : Field.In(view.Tag);
        var ownEdits = edits.Where(edit => edit.Slot == ownSlot).ToList();
        var refreshes = view is not null && (ownEdits.Count > 0 || (IsLoaded && (HasTrustworthyOriginal || IsTouched)));
        if (refreshes)
        {
            KeepAssignment();
        }

        var pending = OwnRecord.Pending;
        pending.TryAdd(Field, []);
        foreach (var edit in edits)
        {
            edit.AddTo(pending[Field]);
        }

        MarkModified();
        if (refreshes)
        {
            var isKnown = ownEdits is [.., { Kind: EditKind.Set }] && Field.Kind == TranslatedKind.Value;
            Show(isKnown ? ownEdits[^1].Value : Values().Shown(view!));
        }
    }

    /// <summary>Turns an assignment into pending edits, so that the property can be given another value without losing it.</summary>
    public void KeepAssignment()
    {
        var edits = Edits();
        var record = OwnRecord;
        if (edits.Count > 0)
        {
            record.Pending[Field] = edits;
            MarkModified();
        }

        record.Shown[Field] = Snapshot(Current);
    }

    /// <summary>Stores what was assigned to the property in another language, and has the property show its own again.</summary>
    public void MoveAssignmentTo(LanguageView target)
    {
        EnsureTracked();
        if (!IsTouched)
        {
            return;
        }

        var before = LastShown(View ?? throw Errors.UnknownLanguage(root.Metadata.ShortName()));
        if (FieldEdits.ToAssign(Field, target, before, Current) is { Length: > 0 } edits)
        {
            Show(before);
            Apply(edits);
        }
    }

    /// <summary>Makes the property look as if it had been loaded in another language. Pending edits stay pending.</summary>
    /// <param name="stored">What the database shows in that language.</param>
    /// <param name="current">What it will show once the pending edits are saved.</param>
    public void ShowAsLoaded(object? stored, object? current)
    {
        var property = entry.Property(Property);
        var isPending = Record?.Pending.Keys.Any(
            pending => pending == Field || (pending.Column is null && pending.Property == Property)) == true;
        if (entry.State is EntityState.Unchanged or EntityState.Modified && HasOriginalValues)
        {
            property.OriginalValue = Field.FromStored(stored);
        }

        Show(current);
        if (entry.State == EntityState.Modified && !isPending)
        {
            property.IsModified = false;
        }
    }

    public FieldValues StoredValues()
    {
        if (IsNew)
        {
            return new FieldValues(Field, session.Languages);
        }

        if (!IsLoaded)
        {
            var siblings = AllOf(session, entry.State == EntityState.Detached ? root : entry)
                .Where(other => other.Field.Table == Field.Table);
            var others = siblings.Where(other => other.Field != Field || other.Entry.Entity != entry.Entity);
            TranslationLoader.LoadAsync(session, others.Append(this), Execution.Synchronous).Completed();
        }

        return Record!.Stored[Field];
    }

    private static object?[] PrimaryKeyOf(EntityEntry source) =>
        [.. source.Metadata.FindPrimaryKey()!.Properties.Select(key => source.Property(key).CurrentValue)];

    // An untracked entity has no shadow properties, but the part of an owned entity's key that is its owner's can be read there.
    private object? UntrackedKey(IProperty key)
    {
        var source = key;
        while (source.IsShadowProperty() && source.DeclaringType.ContainingEntityType.IsOwned() && source.FindFirstPrincipal() is { } next)
        {
            source = next;
        }

        var holder = source == key ? entry : root;
        return !source.IsShadowProperty() && source.DeclaringType.IsAssignableFrom(holder.Metadata)
            ? holder.Property(source).CurrentValue
            : throw new InvalidOperationException(
                $"The key of this '{entry.Metadata.ShortName()}' is known only while it is tracked. Load it with a tracking query.");
    }

    private bool DiffersFromOriginal(PropertyEntry property) =>
        !HasOriginalValues || !Property.GetValueComparer().Equals(property.CurrentValue, property.OriginalValue);

    private object? Snapshot(object? value) => Field.Kind == TranslatedKind.Value ? Property.GetValueComparer().Snapshot(value) : value;

    private object? LastShown(LanguageView view)
    {
        if (Record is { } record && record.Shown.TryGetValue(Field, out var shown))
        {
            return shown;
        }

        if (IsNew || (entry.State == EntityState.Added && Replaced is null))
        {
            return null;
        }

        return HasTrustworthyOriginal ? Field.ToStored((Replaced ?? entry).Property(Property).OriginalValue) : StoredValues().Shown(view);
    }

    // Puts a value into the property without making it an assignment.
    private void Show(object? value)
    {
        if (!IsInNullComplexValue && (value is not null || Property.ClrType == Property.ClrType.MakeNullable()))
        {
            entry.Property(Property).CurrentValue = Field.FromStored(value);
        }

        OwnRecord.Shown[Field] = Snapshot(Current);
    }

    private Edit[] Prepare(string language, object? value)
    {
        EnsureTracked();
        if (ComplexValues.FindAbsent(entry, Property) is { } absent)
        {
            throw Errors.IsNull(absent);
        }

        var tag = session.Languages.Get(language);
        if (value is not null && !Property.ClrType.IsInstanceOfType(value))
        {
            throw new ArgumentException(
                $"'{Field}' is a {Property.ClrType.ShortDisplayName()}, not a {value.GetType().ShortDisplayName()}.",
                nameof(value));
        }

        if (value is null && tag == session.Languages.Default && !Property.IsNullable && Field.Kind == TranslatedKind.Value)
        {
            throw new InvalidOperationException(
                $"'{Field}' is required, so its value in the default language '{tag}' cannot be removed. Set another value instead.");
        }

        value = Snapshot(Field.ToStored(value));
        if (Field.Kind == TranslatedKind.Attributes
            && AttributeBag.Keys((string?)value).FirstOrDefault(key => !Field.IsLocalizable(key)) is { } shared)
        {
            throw new ArgumentException(
                $"The attribute '{shared}' of '{Field}' is shared by all languages. " +
                "Set it on the entity, or list it in TranslateAttributes.",
                nameof(value));
        }

        var edits = FieldEdits.ToSet(Field, tag, value, session.Languages);
        if (value is not null)
        {
            EditChecks.CheckPlace(edits[0].Slot, session.Languages);
        }

        return edits;
    }

    private void EnsureTracked()
    {
        if (entry.State is EntityState.Detached or EntityState.Deleted)
        {
            throw new InvalidOperationException(
                $"This '{entry.Metadata.ShortName()}' is {entry.State.ToString().ToLowerInvariant()}, so SaveChanges would not save its " +
                "translations. Load it with a tracking query, or Add or Attach it first.");
        }
    }

    private void MarkModified()
    {
        var property = entry.Property(Property);
        if (entry.State != EntityState.Added && !property.IsModified)
        {
            OwnRecord.Marked.Add(Property);
            property.IsModified = true;
        }
    }
}
