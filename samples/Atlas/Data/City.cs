namespace Atlas.Data;

public class City
{
    public int Id { get; set; }

    public required string Name { get; set; }

    /// <summary>The IANA name, such as Europe/Vienna.</summary>
    public required string TimeZone { get; set; }
}
