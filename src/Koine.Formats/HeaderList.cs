namespace Koine.Formats;

/// <summary>Packs keys and values into one header field: words apart by spaces, items by semicolons, all else percent-encoded.</summary>
internal static class HeaderList
{
    private const string NoKey = "^";

    public static string? FormatLiterals(IEnumerable<CatalogLiteral> literals)
    {
        var items = literals.Select(literal => $"{Format(literal.Key)} {Format(literal.After)} {Uri.EscapeDataString(literal.Json)}");
        return string.Join("; ", items) is { Length: > 0 } field ? field : null;
    }

    public static IEnumerable<CatalogLiteral> ParseLiterals(string? field) =>
        Split(field, words: 3).Select(item => new CatalogLiteral(Parse(item[0]), Uri.UnescapeDataString(item[2]), ParseOptional(item[1])));

    public static string? FormatOrder(IEnumerable<(MessageKey Key, MessageKey? After)> places) =>
        string.Join("; ", places.Select(place => $"{Format(place.Key)} {Format(place.After)}")) is { Length: > 0 } field ? field : null;

    public static IEnumerable<(MessageKey Key, MessageKey? After)> ParseOrder(string? field) =>
        Split(field, words: 2).Select(item => (Parse(item[0]), ParseOptional(item[1])));

    // The leading slash keeps an empty key from vanishing.
    private static string Format(MessageKey? key) => key is null ? NoKey : "/" + Uri.EscapeDataString(key.ToPathString());

    private static MessageKey Parse(string word) => MessageKey.FromPathString(Uri.UnescapeDataString(word[1..]));

    private static MessageKey? ParseOptional(string word) => word == NoKey ? null : Parse(word);

    private static IEnumerable<string[]> Split(string? field, int words) =>
        (field ?? "").Split(';').Select(item => item.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Where(item => item.Length == words);
}
