namespace Koine.Strings.Storage;

/// <summary>What someone said about a unit of any source.</summary>
internal sealed class CommentRow
{
    public required string Id { get; set; }

    /// <summary>The source, as <see cref="Notes.NoteScope"/> names it.</summary>
    public required string Scope { get; set; }

    public required string UnitId { get; set; }

    /// <summary>The language that its author was looking at.</summary>
    public required string Language { get; set; }

    public required string Author { get; set; }

    public required string Text { get; set; }

    public long MadeAt { get; set; }
}
