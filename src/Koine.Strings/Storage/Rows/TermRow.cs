namespace Koine.Strings.Storage;

/// <summary>How a term is translated into one language.</summary>
internal sealed class TermRow
{
    public required string Id { get; set; }

    /// <summary>The source, as <see cref="Notes.NoteScope"/> names it.</summary>
    public required string Scope { get; set; }

    public required string TermLanguage { get; set; }

    public required string Language { get; set; }

    public required string Term { get; set; }

    public required string Translation { get; set; }

    public required string Note { get; set; }

    public long Version { get; set; }
}
