namespace Atlas.Data;

public class Country
{
    /// <summary>The two-letter region code, such as AT.</summary>
    public required string Code { get; set; }

    public required string Name { get; set; }

    public long Population { get; set; }

    public required Continent Continent { get; set; }

    public List<City> Cities { get; } = [];

    public List<Stay> Stays { get; } = [];
}
