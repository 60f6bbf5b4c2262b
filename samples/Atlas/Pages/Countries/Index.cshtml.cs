using Atlas.Data;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.EntityFrameworkCore;

namespace Atlas.Pages.Countries;

public class IndexModel(AtlasContext db) : PageModel
{
    [FromQuery(Name = "q")]
    public string? Search { get; set; }

    [FromQuery(Name = "sort")]
    public string? Sort { get; set; }

    public IReadOnlyList<Country> Countries { get; private set; } = [];

    // Nothing here names a language: the database filters and sorts by the names that this visitor sees.
    public async Task OnGetAsync()
    {
        var countries = db.Countries.Include(country => country.Continent).AsNoTracking();
        if (Search?.Trim() is { Length: > 0 } search)
        {
            countries = countries.Where(country =>
                country.Name.Resembles(search) || country.Cities.Any(city => city.Name.Resembles(search)));
        }

        var sorted = Sort switch
        {
            "-name" => countries.OrderByDescending(country => country.Name),
            "population" => countries.OrderBy(country => country.Population).ThenBy(country => country.Name),
            "-population" => countries.OrderByDescending(country => country.Population).ThenBy(country => country.Name),
            _ => countries.OrderBy(country => country.Name),
        };
        Countries = await sorted.ToListAsync(HttpContext.RequestAborted);
    }
}
