using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Atlas.Pages;

/// <summary>Stands in for real accounts, so that the members' page has someone to let in. A guest gains nothing else.</summary>
public class AccountModel : PageModel
{
    public bool IsSignedIn => User.Identity?.IsAuthenticated == true;

    public async Task<IActionResult> OnPostAsync(string? returnUrl)
    {
        var guest = new ClaimsPrincipal(new ClaimsIdentity([new Claim(ClaimTypes.Name, "guest")], authenticationType: "Guest"));
        await (IsSignedIn ? HttpContext.SignOutAsync() : HttpContext.SignInAsync(guest));
        return LocalRedirect(Url.IsLocalUrl(returnUrl) ? returnUrl : "~/");
    }
}
