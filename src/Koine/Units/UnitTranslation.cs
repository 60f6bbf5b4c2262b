namespace Koine;

/// <summary>A unit's text in one language.</summary>
/// <param name="Text">The text; null exactly when the state is missing. An empty text is a text.</param>
/// <param name="State">How far the translation has come.</param>
/// <param name="SourceFingerprint">That of the source text it was made from; null if unknown, and for the source text itself.</param>
/// <param name="Version">Changes whenever the rest does. Pass it as <see cref="UnitEdit.ExpectedVersion"/>.</param>
public sealed record UnitTranslation(UnitText? Text, TranslationState State, string? SourceFingerprint, string Version)
{
    /// <summary>What a unit has in a language that nobody has written.</summary>
    public static UnitTranslation Missing { get; } = new(null, TranslationState.Missing, null, "0");

    /// <summary>The source text that an outdated translation was made from, if its source keeps that outside the history.</summary>
    public UnitText? EarlierSource { get; init; }
}
