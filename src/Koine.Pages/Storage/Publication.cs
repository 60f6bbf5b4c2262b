namespace Koine.Pages.Storage;

/// <summary>A page as it was last published in one language. Nothing is ever written here but a copy of the draft.</summary>
internal sealed class Publication
{
    public int PageId { get; set; }

    public string Language { get; set; } = "";

    /// <summary>False once it has been taken offline. The row stays, since the draft may no longer have this text.</summary>
    public bool IsOnline { get; set; }

    public string Type { get; set; } = "";

    public string Title { get; set; } = "";

    public string Slug { get; set; } = "";

    /// <summary>A JSON object with every field.</summary>
    public string Fields { get; set; } = "{}";

    /// <summary>A JSON object that names, for each field which fell back, the language it fell back to.</summary>
    public string Fallbacks { get; set; } = "{}";

    public int[] ComponentIds { get; set; } = [];

    public string SearchText { get; set; } = "";

    /// <summary>When a publication last changed anything.</summary>
    public DateTime ModifiedAt { get; set; }

    public bool ShowsTheSameAs(Publication other) =>
        Type == other.Type && Slug == other.Slug && Fields == other.Fields && ComponentIds.SequenceEqual(other.ComponentIds);
}
