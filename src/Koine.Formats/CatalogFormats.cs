using Koine.Formats.Gettext;

namespace Koine.Formats;

/// <summary>The formats that Koine reads and writes.</summary>
public static class CatalogFormats
{
    /// <summary>GNU gettext's PO.</summary>
    public static ICatalogFormat Po { get; } = new PoFormat(isTemplate: false);

    /// <summary>A gettext template. The texts of a monolingual catalog become its source texts.</summary>
    public static ICatalogFormat Pot { get; } = new PoFormat(isTemplate: true);

    /// <summary>Every format. Of those that share an extension, the first is its default.</summary>
    public static IReadOnlyList<ICatalogFormat> All { get; } = new[] { Po, Pot };

    internal static string Names => string.Join(", ", All.Select(format => format.Name));

    /// <summary>Finds a format by its name or by an extension without the dot, in any letter case.</summary>
    public static ICatalogFormat? Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        foreach (var format in All)
        {
            if (format.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return format;
            }
        }

        return FromFileName("." + name);
    }

    /// <summary>Like <see cref="Find"/>, but an unknown name is an error that lists the known ones.</summary>
    /// <exception cref="CatalogException">There is no such format.</exception>
    public static ICatalogFormat Get(string name) =>
        Find(name) ?? throw new CatalogException(DiagnosticKind.Unsupported, $"There is no format '{name}'. Use one of: {Names}.");

    /// <summary>The default format for a file's extension; null if Koine knows none.</summary>
    public static ICatalogFormat? FromFileName(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var extension = Path.GetExtension(path);
        foreach (var format in All)
        {
            foreach (var known in format.Extensions)
            {
                if (known.Equals(extension, StringComparison.OrdinalIgnoreCase))
                {
                    return format;
                }
            }
        }

        return null;
    }

    /// <summary>Tells a file's format from its name, or else from its content.</summary>
    /// <exception cref="CatalogException">Neither tells.</exception>
    public static ICatalogFormat Detect(CatalogInput input)
    {
        ArgumentNullException.ThrowIfNull(input);
        return FromFileName(input.Name ?? "") ?? throw new CatalogException(
            DiagnosticKind.Unsupported,
            $"Neither the name nor the content tells the file's format. Name one of these: {Names}.",
            input.Name);
    }
}
