namespace Koine.EntityFrameworkCore.Internals;

/// <summary>What an <see cref="EntityRecord"/> held when its entity was declared unchanged without a save.</summary>
internal sealed record UnsavedEdits(Dictionary<TranslatedField, List<Edit>> Pending, Dictionary<TranslatedField, object?> Shown);

/// <summary>What a context knows about one entity. Most entities need none; see <see cref="EntityLanguages"/>.</summary>
internal sealed class EntityRecord
{
    private UnsavedEdits? _setAside;
    private bool _wasReread;

    /// <summary>The entity's language, where it is not the context's usual one.</summary>
    public LanguageView? View { get; set; }

    /// <summary>True if the entity did not come from a query of this context, so that its original values prove nothing.</summary>
    public bool IsAttached { get; set; }

    /// <summary>The query that began to track the entity and has yet to confirm its language; otherwise 0.</summary>
    public int TrackedByQuery { get; set; }

    /// <summary>The translations as they were read from the database.</summary>
    public Dictionary<TranslatedField, FieldValues> Stored => field ??= [];

    /// <summary>The edits that the next save writes, besides what was assigned to properties.</summary>
    public Dictionary<TranslatedField, List<Edit>> Pending => field ??= [];

    /// <summary>What Koine itself last put into a property. Only a value that differs from it is an assignment.</summary>
    public Dictionary<TranslatedField, object?> Shown => field ??= [];

    /// <summary>The properties that Koine marked as modified only to get the row saved.</summary>
    public HashSet<IProperty> Marked => field ??= [];

    public void ForgetValues()
    {
        Stored.Clear();
        Pending.Clear();
        Shown.Clear();
        Marked.Clear();
        _setAside = null;
        _wasReread = false;
    }

    /// <summary>Notes that EF Core reads the row again, as it does for <c>Reload</c>, which gives up edits for good.</summary>
    public void NoteReread()
    {
        Stored.Clear();
        _setAside = null;
        _wasReread = true;
    }

    /// <summary>Forgets the values, but keeps the pending edits at hand until the entity's next change of state.</summary>
    public void SetEditsAside()
    {
        var edits = Pending.Count == 0 || _wasReread ? null : new UnsavedEdits(new(Pending), new(Shown));
        ForgetValues();
        _setAside = edits;
    }

    public UnsavedEdits? TakeEditsSetAside()
    {
        var edits = _setAside;
        _setAside = null;
        return edits;
    }
}
