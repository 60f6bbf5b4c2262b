using System.Text.Json.Serialization;

namespace Koine.Pages.Tests;

/// <summary>A page type that uses much of what EF Core allows.</summary>
public class Trip : Offer
{
    private readonly List<Station> _stops = [];

    public required string Code { get; init; }

    public Mood Mood { get; set; }

    public Fare Fare { get; set; } = new(0, "");

    public Venue? Venue { get; set; }

    public IReadOnlyList<Station> Stops => _stops;

    public int? MottoId { get; set; }

    public Motto? Motto { get; set; }

    /// <summary>Its foreign key is a shadow property.</summary>
    public Motto? Slogan { get; set; }

    public static void AddTo(ModelBuilder model)
    {
        model.Entity<Page>().Property<bool>("IsEmbargoed");
        model.Entity<Page>().HasQueryFilter("Embargo", page => !EF.Property<bool>(page, "IsEmbargoed"));
        var trip = model.Entity<Trip>();
        model.Entity<Page>().HasDiscriminator<string>("Type").HasValue<Trip>("Journey");
        trip.Translate(t => t.Pitch).ComplexProperty(t => t.Fare);
        trip.Property(t => t.Mood).HasConversion<string>();
        trip.OwnsOne(t => t.Venue).Translate(venue => venue.Directions).WithOwner(venue => venue.Trip);
        trip.OwnsMany(t => t.Stops).HasKey(stop => stop.Id);
        trip.HasOne(t => t.Motto).WithMany().HasForeignKey(t => t.MottoId);
        trip.HasOne(t => t.Slogan).WithMany();
    }

    public Trip StopAt(params string[] names)
    {
        _stops.AddRange(names.Select(name => new Station(name)));
        return this;
    }
}

public abstract class Offer : TextPage
{
    public string? Pitch { get; set; }
}

public record Fare(int Amount, string Currency);

public class Venue
{
    public Trip? Trip { get; set; }

    [Markdown]
    public string Directions { get; set; } = "";

    [JsonIgnore]
    public string? DoorCode { get; set; }
}

public class Station(string name)
{
    public int Id { get; private set; }

    public string Name { get; private set; } = name;
}
