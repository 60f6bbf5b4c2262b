namespace Koine.Strings.Notes;

/// <summary>A term and its agreed translation into one language.</summary>
/// <param name="Term">The term, in a source's default language.</param>
/// <param name="Translation">The translation. For a name that stays as it is, the term again.</param>
/// <param name="Note">What a translator should know.</param>
/// <param name="IsShared">Whether it holds for every source.</param>
internal sealed record GlossaryTerm(string Term, string Translation, string Note, bool IsShared)
{
    /// <summary>Null for one that has not been saved.</summary>
    public string? Id { get; init; }

    public long Version { get; init; }
}
