namespace Koine;

/// <summary>The source text that a draft translation was made from: gettext's <c>#|</c> lines.</summary>
/// <param name="Source">The earlier source text.</param>
/// <param name="SourcePlural">Its plural, if it had one.</param>
/// <param name="Context">Its context, if it had one.</param>
public sealed record PreviousSource(string Source, string? SourcePlural = null, string? Context = null);
