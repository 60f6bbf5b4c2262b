namespace Atlas.Data;

/// <summary>A place to stay that a visitor has suggested.</summary>
public class Stay
{
    public const int MaxTitleLength = 80;
    public const int MaxDescriptionLength = 1000;

    public int Id { get; set; }

    public required string Title { get; set; }

    public required string Description { get; set; }

    /// <summary>The tag of the language that the visitor wrote in. It stays, whatever translations are added.</summary>
    public required string WrittenIn { get; set; }

    public DateOnly PostedOn { get; set; }
}
