using Atlas.Data;
using Koine.Pages;
using Microsoft.EntityFrameworkCore;

namespace Atlas.Guide;

/// <summary>One component serves all articles: it shows the country of whichever it is on.</summary>
public class CountryFacts : PageComponent
{
    public override async Task AddContextAsync(PageView view, IDictionary<string, object?> context)
    {
        var code = (view.Page as Article)?.CountryCode;
        var db = view.HttpContext.RequestServices.GetRequiredService<AtlasContext>();
        context["country"] = await db.Countries
            .Where(country => country.Code == code)
            .Select(country => new CountrySummary(country.Code, country.Name, country.Continent.Name, country.Population))
            .FirstOrDefaultAsync();
    }
}

public record CountrySummary(string Code, string Name, string Continent, long Population);
