using Atlas.Data;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.EntityFrameworkCore;

namespace Atlas.Pages.Countries;

public class DetailsModel(AtlasContext db) : PageModel
{
    public Country Country { get; private set; } = null!;

    [BindProperty]
    public StayForm Form { get; set; } = new();

    public async Task<IActionResult> OnGetAsync(string code) => await TryLoadAsync(code) ? Page() : NotFound();

    public async Task<IActionResult> OnPostAsync(string code)
    {
        if (!await TryLoadAsync(code))
        {
            return NotFound();
        }

        if (!ModelState.IsValid)
        {
            return Page();
        }

        // An ordinary insert. Koine files the text under the request's language, and shows it in the others until it is translated.
        var stay = new Stay
        {
            Title = Form.Title.Trim(),
            Description = Form.Description.Trim(),
            WrittenIn = db.GetLanguage().Tag,
            PostedOn = DateOnly.FromDateTime(DateTime.UtcNow),
        };
        Country.Stays.Add(stay);
        await db.SaveChangesAsync();
        return RedirectToPage(pageName: null, pageHandler: null, new { code = Country.Code }, fragment: $"stay-{stay.Id}");
    }

    public static string? TimeIn(City city) =>
        TimeZoneInfo.TryFindSystemTimeZoneById(city.TimeZone, out var zone)
            ? $"{TimeZoneInfo.ConvertTime(DateTimeOffset.UtcNow, zone):t}"
            : null;

    private async Task<bool> TryLoadAsync(string code)
    {
        code = code.ToUpperInvariant();
        var found = await db.Countries
            .Include(country => country.Continent)
            .Include(country => country.Cities.OrderBy(city => city.Name))
            .Include(country => country.Stays.OrderByDescending(stay => stay.Id))
            .AsSplitQuery()
            .SingleOrDefaultAsync(country => country.Code == code, HttpContext.RequestAborted);
        if (found is null)
        {
            return false;
        }

        Country = found;
        return true;
    }
}
