namespace Koine.Strings.Storage;

/// <summary>An entry in the history. For a change that is not to a text, the old and new text are JSON.</summary>
internal sealed class ChangeRow
{
    public int ProjectId { get; set; }

    public long Id { get; set; }

    public long Batch { get; set; }

    public ChangeKind Kind { get; set; }

    public ChangeOrigin Origin { get; set; }

    public required string Actor { get; set; }

    public long MadeAt { get; set; }

    public long? KeyId { get; set; }

    public string? Language { get; set; }

    public string? OldText { get; set; }

    public string? OldPlurals { get; set; }

    public TranslationState OldState { get; set; }

    public string? OldFingerprint { get; set; }

    public long OldVersion { get; set; }

    public string? NewText { get; set; }

    public string? NewPlurals { get; set; }

    public TranslationState NewState { get; set; }

    public string? NewFingerprint { get; set; }
}
