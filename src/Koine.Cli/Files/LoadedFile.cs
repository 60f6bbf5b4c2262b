namespace Koine.Cli;

/// <summary>A file that has been read.</summary>
/// <param name="File">Which file it is.</param>
/// <param name="All">A catalog for each language in it. Writing a table back takes them all.</param>
/// <param name="Chosen">Those that the command is to work on.</param>
internal sealed record LoadedFile(CatalogPath File, IReadOnlyList<Catalog> All, IReadOnlyList<Catalog> Chosen)
{
    public string Path => File.Path;

    public ICatalogFormat Format => All[0].Origin!.Format;

    /// <summary>The warnings from reading it.</summary>
    public IEnumerable<Diagnostic> Diagnostics => All.SelectMany(catalog => catalog.Diagnostics).Distinct();
}
