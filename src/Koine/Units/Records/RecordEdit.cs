namespace Koine;

/// <summary>
/// A change to one record in one language: a <see cref="FieldEdit"/>, a <see cref="VisibilityEdit"/> or a <see cref="LinkEdit"/>.
/// </summary>
/// <param name="SourceId">The <see cref="UnitRecord.SourceId"/>.</param>
/// <param name="RecordId">The <see cref="UnitRecord.Id"/>.</param>
/// <param name="Language">The language.</param>
internal abstract record RecordEdit(string SourceId, string RecordId, Language Language);

/// <summary>Sets a field in one language. A text becomes <see cref="TranslationState.Translated"/>.</summary>
/// <param name="SourceId">The <see cref="UnitRecord.SourceId"/>.</param>
/// <param name="RecordId">The <see cref="UnitRecord.Id"/>.</param>
/// <param name="Language">The language.</param>
/// <param name="Field">The <see cref="RecordField.Name"/>.</param>
/// <param name="Value">The new value, spelled as <see cref="FieldKind"/> says; null removes it.</param>
internal sealed record FieldEdit(string SourceId, string RecordId, Language Language, string Field, string? Value)
    : RecordEdit(SourceId, RecordId, Language)
{
    /// <summary>The <see cref="FieldValue.Version"/> that the writer saw. Null replaces whatever is there.</summary>
    public string? ExpectedVersion { get; init; }

    /// <summary>As <see cref="UnitEdit.SourceFingerprint"/>. Null stands for the source text as these edits leave it.</summary>
    public string? SourceFingerprint { get; init; }
}

/// <summary>Shows or hides a record in one language.</summary>
/// <param name="SourceId">The <see cref="UnitRecord.SourceId"/>.</param>
/// <param name="RecordId">The <see cref="UnitRecord.Id"/>.</param>
/// <param name="Language">The language.</param>
/// <param name="IsVisible">Whether its readers see the record.</param>
internal sealed record VisibilityEdit(string SourceId, string RecordId, Language Language, bool IsVisible)
    : RecordEdit(SourceId, RecordId, Language);

/// <summary>Adds or removes one link in a language, and in those that fall back on it and have not decided otherwise.</summary>
/// <param name="SourceId">The <see cref="UnitRecord.SourceId"/>.</param>
/// <param name="RecordId">The <see cref="UnitRecord.Id"/>.</param>
/// <param name="Language">The language.</param>
/// <param name="Links">The <see cref="RecordLinks.Name"/>.</param>
/// <param name="Target">The <see cref="FieldChoice.Value"/> of what is linked to.</param>
/// <param name="IsLinked">Whether the language's readers see the link.</param>
internal sealed record LinkEdit(string SourceId, string RecordId, Language Language, string Links, string Target, bool IsLinked)
    : RecordEdit(SourceId, RecordId, Language);
