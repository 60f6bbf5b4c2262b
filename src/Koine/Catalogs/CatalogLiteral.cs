namespace Koine;

/// <summary>A value of a JSON or YAML file that is not text: a number, a Boolean, null, or an empty array or object.</summary>
/// <param name="Key">Where the value stands.</param>
/// <param name="Json">The value as JSON, such as <c>1.50</c> or <c>[]</c>.</param>
/// <param name="After">The entry or literal that precedes it; null if it comes first.</param>
public sealed record CatalogLiteral(MessageKey Key, string Json, MessageKey? After);
