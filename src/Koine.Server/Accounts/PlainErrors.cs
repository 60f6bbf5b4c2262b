using Koine.Server.Access;
using Microsoft.AspNetCore.Identity;

namespace Koine.Server.Accounts;

/// <summary>Identity's refusals, each with its remedy.</summary>
internal sealed class PlainErrors : IdentityErrorDescriber
{
    /// <exception cref="AccessException">Identity refused.</exception>
    public static void ThrowIfFailed(IdentityResult result)
    {
        if (result.Errors.FirstOrDefault() is { } error)
        {
            throw error.Code is nameof(DuplicateUserName) or nameof(ConcurrencyFailure)
                ? AccessException.Conflict(error.Description)
                : AccessException.Invalid(error.Description);
        }
    }

    public override IdentityError DuplicateUserName(string userName) =>
        Error(nameof(DuplicateUserName), $"The name '{userName}' is taken. Choose another.");

    public override IdentityError ConcurrencyFailure() =>
        Error(nameof(ConcurrencyFailure), "The account changed at the same moment. Try again.");

    public override IdentityError PasswordMismatch() => Error(nameof(PasswordMismatch), "The current password is wrong. Type it again.");

    public override IdentityError PasswordTooShort(int length) =>
        Error(nameof(PasswordTooShort), $"The password is too short. Use at least {length} characters; a few words are easy to remember.");

    public override IdentityError PasswordRequiresUniqueChars(int uniqueChars) =>
        Error(nameof(PasswordRequiresUniqueChars), $"The password repeats itself. Use at least {uniqueChars} different characters.");

    private static IdentityError Error(string code, string description) => new() { Code = code, Description = description };
}
