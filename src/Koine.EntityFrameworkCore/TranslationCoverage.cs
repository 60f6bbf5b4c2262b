namespace Koine;

/// <summary>How much of an entity type is translated into a language.</summary>
/// <param name="EntityType">The entity type, with the types derived from it.</param>
/// <param name="Language">The language.</param>
/// <param name="Translated">The rows that lack no text in it.</param>
/// <param name="Total">All rows.</param>
public sealed record TranslationCoverage(Type EntityType, Language Language, long Translated, long Total)
{
    /// <summary>The rows that lack a text in the language.</summary>
    public long Missing => Total - Translated;
}
