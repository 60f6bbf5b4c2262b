namespace Koine;

/// <summary>The other records that a record is linked to, such as a product's tags, where that varies by language.</summary>
/// <param name="Name">What identifies the links within their record. <see cref="IRecordSource.ListChoicesAsync"/> takes it.</param>
/// <param name="Label">What the form calls them.</param>
/// <param name="Targets">For each of the source's languages, what its readers see linked, sorted by label.</param>
internal sealed record RecordLinks(string Name, string Label, IReadOnlyDictionary<Language, IReadOnlyList<FieldChoice>> Targets);
