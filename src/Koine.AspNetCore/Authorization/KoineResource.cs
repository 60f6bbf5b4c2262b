namespace Koine.AspNetCore;

/// <summary>What an action is done to. Policies and handlers find it in <c>AuthorizationHandlerContext.Resource</c>.</summary>
/// <param name="Project">A project's name in lower case, or another <see cref="IUnitSource.Id"/>; null for the whole installation.</param>
/// <param name="Language">The language, for translating and reviewing; otherwise null.</param>
public sealed record KoineResource(string? Project, Language? Language = null);
