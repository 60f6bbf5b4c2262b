using Microsoft.AspNetCore.Authorization;

namespace Koine.AspNetCore;

/// <summary>
/// Asks whether a user may do something to a <see cref="KoineResource"/>. Nothing meets it until the host names a policy in
/// <see cref="KoineAuthorizationOptions"/> or registers an <c>AuthorizationHandler&lt;KoineRequirement, KoineResource&gt;</c>.
/// </summary>
/// <param name="Action">What the user wants to do.</param>
public sealed record KoineRequirement(KoineAction Action) : IAuthorizationRequirement;
