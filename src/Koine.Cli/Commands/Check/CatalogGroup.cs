namespace Koine.Cli.Commands;

/// <summary>The files of one set of messages.</summary>
internal sealed class CatalogGroup
{
    /// <summary>The template or the file of the source language; null if there is none.</summary>
    public CatalogPath? Source { get; init; }

    /// <summary>The files to report on. The source is among them only if it was asked for.</summary>
    public List<CatalogPath> Checked { get; } = [];

    /// <summary>Files that were not asked for but explain those that were, as fr.json explains the gaps of fr-CA.json.</summary>
    public List<CatalogPath> Parents { get; } = [];

    /// <summary>The files of all languages, asked for or not.</summary>
    public List<string> Siblings { get; } = [];

    public IEnumerable<CatalogPath> All =>
        (Source is null ? Checked : Checked.Prepend(Source)).Concat(Parents).DistinctBy(file => file.Path);
}
