using System.Text.Json;
using Microsoft.EntityFrameworkCore;

namespace Atlas.Data;

/// <summary>Creates the database on the first start, and fills it from Cldr/atlas.json.</summary>
internal static class AtlasSeed
{
    public static async Task PrepareDatabaseAsync(IServiceProvider services)
    {
        await using var scope = services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<AtlasContext>();
        await db.Database.MigrateAsync();
        if (await db.Continents.AnyAsync())
        {
            return;
        }

        // Outside a request the current language is the machine's, so say which one the names are in.
        var atlas = await ReadAsync();
        db.UseLanguage(atlas.DefaultLanguage);
        foreach (var continentData in atlas.Continents)
        {
            var continent = new Continent { Code = continentData.Code, Name = continentData.Name };
            db.Add(continent).SetTranslations(continentData.Translations);
            foreach (var countryData in continentData.Countries)
            {
                AddCountry(db, continent, countryData);
            }
        }

        await db.SaveChangesAsync();
    }

    private static void AddCountry(AtlasContext db, Continent continent, CountryData data)
    {
        var country = new Country { Code = data.Code, Name = data.Name, Population = data.Population, Continent = continent };
        db.Add(country).SetTranslations(data.Translations);
        foreach (var cityData in data.Cities)
        {
            var city = new City { Name = cityData.Name, TimeZone = cityData.TimeZone };
            country.Cities.Add(city);
            db.Add(city).SetTranslations(cityData.Translations);
        }
    }

    private static async Task<AtlasData> ReadAsync()
    {
        var path = Path.Combine(AppContext.BaseDirectory, "Data", "Cldr", "atlas.json");
        await using var file = File.OpenRead(path);
        return await JsonSerializer.DeserializeAsync<AtlasData>(file, JsonSerializerOptions.Web)
            ?? throw new InvalidDataException($"{path} holds no atlas.");
    }

    /// <summary>By language and then by property: <c>{"de": {"name": "Wien"}}</c>.</summary>
    private sealed class Translations : Dictionary<string, Dictionary<string, string>>;

    private sealed record AtlasData(string DefaultLanguage, ContinentData[] Continents);

    private sealed record ContinentData(string Code, string Name, Translations Translations, CountryData[] Countries);

    private sealed record CountryData(string Code, string Name, long Population, Translations Translations, CityData[] Cities);

    private sealed record CityData(string TimeZone, string Name, Translations Translations);
}
