namespace Koine.Strings.Storage;

/// <summary>A key's text in one language. A removed text leaves its row behind, so that its version goes on rising.</summary>
internal sealed class TranslationRow
{
    public int ProjectId { get; set; }

    public required string Language { get; set; }

    public long KeyId { get; set; }

    public string? Text { get; set; }

    /// <summary>See <see cref="StoredText"/>.</summary>
    public string? Plurals { get; set; }

    /// <summary>A row that is missing and yet has a text holds an empty string from a file.</summary>
    public TranslationState State { get; set; }

    public string? SourceFingerprint { get; set; }

    public ChangeOrigin Origin { get; set; }

    /// <summary>Translators' comments from a file.</summary>
    public string? Comments { get; set; }

    public string? Search { get; set; }

    public long Version { get; set; }

    public UnitText? ToText() => StoredText.Decode(Text, Plurals);
}
