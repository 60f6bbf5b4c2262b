namespace Atlas.Data;

public class Continent
{
    /// <summary>The UN M49 code, such as 150 for Europe.</summary>
    public required string Code { get; set; }

    public required string Name { get; set; }
}
