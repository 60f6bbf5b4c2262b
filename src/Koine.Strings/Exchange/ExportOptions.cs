namespace Koine.Strings;

/// <summary>What to export.</summary>
/// <param name="Format">The format of the file.</param>
public sealed record ExportOptions(ICatalogFormat Format)
{
    /// <summary>The languages. If empty: all of them for a format that holds many, and otherwise the default language.</summary>
    public IReadOnlyList<Language> Languages { get; init; } = [];

    /// <summary>The namespace; empty for the default one.</summary>
    public string Namespace { get; init; } = "";

    /// <summary>Whether a format with no mark for drafts gets them as ordinary translations. Otherwise they are left out.</summary>
    public bool IncludeDrafts { get; init; }
}
