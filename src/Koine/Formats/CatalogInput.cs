namespace Koine;

/// <summary>A file to read.</summary>
/// <param name="Content">The bytes, as saved.</param>
/// <param name="Name">The path or name, which diagnostics cite and which may tell the format and the language.</param>
public sealed record CatalogInput(ReadOnlyMemory<byte> Content, string? Name = null);
