namespace Koine;

/// <summary>A written file.</summary>
/// <param name="Content">The bytes to save.</param>
/// <param name="Diagnostics">Warnings, among them what the format had no place for.</param>
public sealed record CatalogOutput(ReadOnlyMemory<byte> Content, IReadOnlyList<Diagnostic> Diagnostics);
