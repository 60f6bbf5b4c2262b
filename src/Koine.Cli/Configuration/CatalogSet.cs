namespace Koine.Cli;

/// <summary>One catalog in all its languages.</summary>
internal sealed class CatalogSet
{
    /// <summary>What commands accept in place of the path.</summary>
    public string? Name { get; set; }

    /// <summary>Where the files are, with <c>{language}</c> for the part that differs.</summary>
    public required string Path { get; set; }

    /// <summary>The POT file, or the source-language file of a monolingual format.</summary>
    public string? Template { get; set; }

    /// <summary>The format, if name and content do not tell.</summary>
    public string? Format { get; set; }

    /// <summary>The namespace on a server, if the name of the files does not tell; empty for the default one.</summary>
    public string? Namespace { get; set; }

    /// <summary>Where <c>koine compile</c> writes.</summary>
    public string? Output { get; set; }

    /// <summary>The format that <c>koine compile</c> writes, if the name of the output does not tell.</summary>
    public string? OutputFormat { get; set; }
}
