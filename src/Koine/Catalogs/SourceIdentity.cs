namespace Koine;

/// <summary>What makes two messages the same string, whatever their keys and formats. Without a source text, the key stands in.</summary>
internal sealed record SourceIdentity(string Source, string? SourcePlural, string? Context, bool IsOrdinal)
{
    public static SourceIdentity Of(CatalogEntry entry) =>
        new(entry.Source ?? entry.Key.Name, entry.SourcePlural ?? (entry.IsPlural ? "" : null), entry.Key.Context, entry.IsOrdinal);
}
