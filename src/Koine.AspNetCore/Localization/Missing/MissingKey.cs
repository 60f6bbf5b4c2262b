namespace Koine.AspNetCore.Localization;

/// <summary>A key that code asked for, with the text that code gave for it.</summary>
internal sealed record MissingKey(TextScope Scope, string Name, string? Context, string Source, string? SourcePlural);
