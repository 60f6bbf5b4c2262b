namespace Koine.Strings;

/// <summary>One message of a <see cref="Bundle"/>.</summary>
/// <param name="Key">The key.</param>
/// <param name="Text">The text, or all its plural forms.</param>
/// <param name="Language">The language that the text is in, whose rules choose among the forms. It may be a fallback.</param>
/// <param name="IsOrdinal">Whether the forms are for ranks (1st, 2nd).</param>
public sealed record BundleEntry(MessageKey Key, UnitText Text, Language Language, bool IsOrdinal);
