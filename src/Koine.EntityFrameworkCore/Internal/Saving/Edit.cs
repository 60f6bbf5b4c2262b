namespace Koine.EntityFrameworkCore.Internals;

internal enum EditKind
{
    Set,
    Remove,

    /// <summary>Lays the keys of a JSON object over an attribute bag. A key with null is removed.</summary>
    Merge,

    /// <summary>Sets a value that only the database knows, and that may turn out to be NULL.</summary>
    SetOrRemove,
}

/// <summary>One change to one slot. Edits name only what changes, which is why concurrent writers keep each other's work.</summary>
internal readonly record struct Edit(Slot Slot, EditKind Kind, object? Value)
{
    public static Edit Set(Slot slot, object? value) => new(slot, value is null ? EditKind.Remove : EditKind.Set, value);

    public static Edit Remove(Slot slot) => Set(slot, null);

    /// <summary>Adds the edit to a list, in which it replaces, or combines with, an earlier one of the same slot.</summary>
    public void AddTo(List<Edit> edits)
    {
        for (var position = 0; position < edits.Count; position++)
        {
            if (edits[position].Slot == Slot)
            {
                edits[position] = Kind == EditKind.Merge ? After(edits[position]) : this;
                return;
            }
        }

        edits.Add(this);
    }

    private Edit After(Edit earlier) => earlier.Kind == EditKind.Merge
        ? this with { Value = AttributeBag.Merge((string?)earlier.Value, (string?)Value, keepsRemovals: true) }
        : Set(Slot, AttributeBag.Merge((string?)earlier.Value, (string?)Value));
}
