namespace Koine;

/// <summary>Reads and writes one file format. An instance is safe to share between threads.</summary>
public interface ICatalogFormat
{
    /// <summary>The name that options and the command line use, such as <c>po</c>.</summary>
    string Name { get; }

    /// <summary>The file name endings, with the dot, the usual one first.</summary>
    IReadOnlyList<string> Extensions { get; }

    /// <summary>What a file of this format can hold.</summary>
    FormatFeatures Features { get; }

    /// <summary>Reads a file, and returns a catalog for each language in it.</summary>
    /// <exception cref="CatalogException">The file has errors.</exception>
    IReadOnlyList<Catalog> Read(CatalogInput input, ReadOptions options);

    /// <summary>Writes one catalog, or several if the format has <see cref="FormatFeatures.ManyLanguages"/>.</summary>
    /// <exception cref="CatalogException">The format cannot hold the catalogs, for example because two keys clash.</exception>
    CatalogOutput Write(IReadOnlyList<Catalog> catalogs, WriteOptions options);
}
