namespace Koine;

/// <summary>How far a translation has come.</summary>
public enum TranslationState
{
    /// <summary>There is no text.</summary>
    Missing,

    /// <summary>There is text, but it needs work and is not shown to users. Gettext calls this fuzzy.</summary>
    Draft,

    /// <summary>A machine wrote it, and no person has reviewed it.</summary>
    Machine,

    /// <summary>A person wrote it.</summary>
    Translated,

    /// <summary>A reviewer has accepted it.</summary>
    Approved,
}
