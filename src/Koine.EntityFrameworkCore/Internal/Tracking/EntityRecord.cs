namespace Koine.EntityFrameworkCore.Internal;

/// <summary>What a context knows about one entity. Most entities need none; see <see cref="EntityLanguages"/>.</summary>
internal sealed class EntityRecord
{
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
    }
}
