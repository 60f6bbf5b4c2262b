namespace Koine.EntityFrameworkCore.Tests;

public class Continent
{
    public int Id { get; set; }
    public string Name { get; set; } = "";
    public virtual List<Country> Countries { get; set; } = [];
}

public class Country
{
    public int Id { get; set; }
    public string Code { get; set; } = "";
    public string Name { get; set; } = "";
    public string? Motto { get; set; }
    public int Population { get; set; }
    public int? ContinentId { get; set; }
    public virtual Continent? Continent { get; set; }
    public virtual List<City> Cities { get; set; } = [];
}

public class City
{
    public Guid Id { get; set; }
    public string Name { get; set; } = "";
    public int CountryId { get; set; }
    public virtual Country Country { get; set; }
}

/// <summary>Has nothing translated.</summary>
public class Visit
{
    public int Id { get; set; }
    public int CountryId { get; set; }
    public virtual Country Country { get; set; }
}

public class OrderLine
{
    public string Order { get; set; } = "";
    public int Number { get; set; }
    public string Text { get; set; } = "";
}

public class Article
{
    public int Id { get; set; }
    public string Title { get; set; } = "";
    public string? Slug { get; set; }
    public int Version { get; set; }
}

public class Notice
{
    public int Id { get; set; }
    public string Title { get; set; } = "";
    public string? Hint { get; set; }
    public string? Body { get; set; }
    public string? Summary { get; set; }
    public string? Keyword { get; set; }
}

public class Label
{
    public int Id { get; set; }
    public string Text { get; set; } = "";
}

public enum Size
{
    Small,
    Medium,
    Large,
}

public class Product
{
    public int Id { get; set; }
    public string Name { get; set; } = "";
    public decimal Price { get; set; }
    public int Stock { get; set; }
    public double? Weight { get; set; }
    public bool IsFeatured { get; set; }
    public Size Size { get; set; }
    public Size? Packaging { get; set; }
    public DateOnly? Launch { get; set; }
    public Guid? Campaign { get; set; }
    public int? ImageId { get; set; }
    public virtual Image? Image { get; set; }
    public Dictionary<string, string> Attributes { get; set; } = [];
    public virtual List<Tag> Tags { get; set; } = [];
}

public class Image
{
    public int Id { get; set; }
    public string Caption { get; set; } = "";
}

public class Tag
{
    public int Id { get; set; }
    public string Name { get; set; } = "";
}

public class Shop
{
    public int Id { get; set; }
    public string Name { get; set; } = "";
    public Address? Address { get; set; }
    public Slogan Slogan { get; set; } = new();
    public Slogan? Greeting { get; set; }
    public List<Offer> Offers { get; set; } = [];
    public Settings? Settings { get; set; }
}

public record Address
{
    public string City { get; set; } = "";
    public string Street { get; set; } = "";
}

public class Flyer
{
    public int Id { get; set; }
    public Teaser? Teaser { get; set; }
}

public class Teaser
{
    public string? Title { get; set; }
    public string? Text { get; set; }
}

public class Slogan
{
    public string Text { get; set; } = "";
}

public class Offer
{
    public int Id { get; set; }
    public string Title { get; set; } = "";
}

public class Settings
{
    public string Theme { get; set; } = "";
}

// Split over two tables.
public class Museum
{
    public int Id { get; set; }
    public string Name { get; set; } = "";
    public string Story { get; set; } = "";
}

// Table per hierarchy.
public class Animal
{
    public int Id { get; set; }
    public string Name { get; set; } = "";
}

public class Dog : Animal
{
    public string Trick { get; set; } = "";
}

// Table per type.
public class Vehicle
{
    public int Id { get; set; }
    public string Name { get; set; } = "";
}

public class Car : Vehicle
{
    public string Trim { get; set; } = "";
}

// Table per concrete type.
public abstract class Work
{
    public Guid Id { get; set; }
    public string Title { get; set; } = "";
}

public class Book : Work;

public class Comic : Book
{
    public string Hero { get; set; } = "";
}

public class Film : Work;
