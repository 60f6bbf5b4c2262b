using Koine.Server.Access;
using Koine.Server.Accounts;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Identity;

namespace Koine.Server.Pages;

/// <summary>What the pages say about refusals and failures. The API says the same in English, to a programmer.</summary>
internal static class Explanations
{
    public static string Explain(this PageLocalizer localizer, AccessException refusal) => refusal.Code switch
    {
        nameof(IdentityErrorDescriber.PasswordTooShort) => localizer[
            "The password is too short. Use at least {0} characters; a few words are easy to remember.",
            Account.MinPasswordLength],
        nameof(IdentityErrorDescriber.PasswordRequiresUniqueChars) =>
            localizer["The password repeats itself. Use at least {0} different characters.", Account.MinPasswordVariety],
        nameof(IdentityErrorDescriber.PasswordMismatch) =>
            localizer["The current password is wrong. After five wrong ones, wait five minutes."],
        nameof(IdentityErrorDescriber.InvalidUserName) => localizer[
            "A name has up to 100 letters, digits and . _ - + @, and begins with a letter or digit. 'code' and 'anonymous' are reserved."],
        nameof(IdentityErrorDescriber.DuplicateUserName) => localizer["The name is taken. Choose another."],
        _ => refusal.Message,
    };

    public static string TitleOf(this PageLocalizer localizer, int status) => status switch
    {
        StatusCodes.Status403Forbidden => localizer["Not allowed"],
        StatusCodes.Status404NotFound => localizer["Page not found"],
        StatusCodes.Status410Gone => localizer["This link no longer works"],
        StatusCodes.Status429TooManyRequests => localizer["Too many attempts"],
        _ => localizer["That did not work"],
    };

    /// <summary>Null for a status that has too many causes for one sentence.</summary>
    public static string? Explain(this PageLocalizer localizer, int status) => status switch
    {
        StatusCodes.Status403Forbidden => localizer["You may not do this. Ask an administrator."],
        StatusCodes.Status404NotFound => localizer["There is nothing at this address."],
        StatusCodes.Status410Gone => localizer[
            "It has been used or has expired. Ask an administrator for a new one; if there is none yet, restart the server to get one."],
        StatusCodes.Status413PayloadTooLarge => localizer["The form is larger than the limit. Go back, and shorten what you typed."],
        StatusCodes.Status429TooManyRequests =>
            localizer["There have been too many attempts from your address. Wait a minute, then go back and try again."],
        StatusCodes.Status500InternalServerError => localizer["Koine has a fault. The server's log has the details."],
        StatusCodes.Status503ServiceUnavailable => localizer["The database is not available. Try again shortly."],
        StatusCodes.Status507InsufficientStorage => localizer["The server's disk is full, so nothing was saved. Tell an administrator."],
        _ => null,
    };
}
