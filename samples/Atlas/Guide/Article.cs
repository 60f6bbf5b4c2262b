using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using Atlas.Data;
using Koine.Pages;
using Microsoft.EntityFrameworkCore;

namespace Atlas.Guide;

public class Article : Page
{
    [MaxLength(200)]
    public string? Summary { get; set; }

    [Markdown]
    public string? Body { get; set; }

    /// <summary>The same in all languages, such as AT.</summary>
    [MaxLength(2)]
    public string? CountryCode { get; set; }

    /// <summary>Lets SEO templates say <c>{countryName}</c>.</summary>
    [NotMapped, SeoKey]
    public string? CountryName { get; private set; }

    public override async Task AddContextAsync(PageView view)
    {
        var db = view.HttpContext.RequestServices.GetRequiredService<AtlasContext>();
        CountryName = await db.Countries.Where(country => country.Code == CountryCode)
            .Select(country => country.Name)
            .FirstOrDefaultAsync();
    }
}
