namespace Koine.AspNetCore;

/// <summary>What an action is done to. Policies and handlers find it in <c>AuthorizationHandlerContext.Resource</c>.</summary>
/// <param name="Source">An <see cref="IUnitSource.Id"/> in lower case, such as a project's name; null for the whole installation.</param>
/// <param name="Language">The language, for translating and reviewing; otherwise null.</param>
public sealed record KoineResource(string? Source, Language? Language = null);
