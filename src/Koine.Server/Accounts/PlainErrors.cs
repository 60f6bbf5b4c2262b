using Koine.Server.Access;
using Microsoft.AspNetCore.Identity;

namespace Koine.Server.Accounts;

/// <summary>Identity's refusals, each with its remedy. Those of a password reach only pages, which word them.</summary>
internal sealed class PlainErrors : IdentityErrorDescriber
{
    /// <exception cref="AccessException">Identity refused.</exception>
    public static void ThrowIfFailed(IdentityResult result)
    {
        if (result.Errors.FirstOrDefault() is { } error)
        {
            throw error.Code is nameof(DuplicateUserName) or nameof(ConcurrencyFailure)
                ? AccessException.Conflict(error.Description, error.Code)
                : AccessException.Invalid(error.Description, error.Code);
        }
    }

    public override IdentityError DuplicateUserName(string userName) =>
        Error(nameof(DuplicateUserName), $"The name '{userName}' is taken. Choose another.");

    public override IdentityError ConcurrencyFailure() =>
        Error(nameof(ConcurrencyFailure), "The account changed at the same moment. Try again.");

    private static IdentityError Error(string code, string description) => new() { Code = code, Description = description };
}
