namespace Koine;

/// <summary>What a sync did.</summary>
/// <param name="Shared">How many messages were compared with a translation in another catalog.</param>
/// <param name="Changes">Every text that was overwritten or filled in.</param>
/// <param name="Diagnostics">The strings that were left alone because their authority disagrees with itself.</param>
public sealed record SyncResult(int Shared, IReadOnlyList<SyncChange> Changes, IReadOnlyList<Diagnostic> Diagnostics);

/// <summary>One message that a sync changed.</summary>
/// <param name="Catalog">The catalog that was changed.</param>
/// <param name="Entry">The message as it is now.</param>
/// <param name="Before">Its translation before, with plural forms listed by name; null if it had none.</param>
/// <param name="After">Its translation now.</param>
/// <param name="Authority">The catalog that the text came from.</param>
public sealed record SyncChange(Catalog Catalog, CatalogEntry Entry, string? Before, string After, Catalog Authority);
