namespace Koine.Formats.Gettext;

/// <summary>An entry as gettext sees it, and where its comments, its key and its translation stand in the file.</summary>
internal sealed class PoBlock(CatalogEntry entry)
{
    public CatalogEntry Entry => entry;

    public bool IsObsolete { get; init; }

    public bool IsHeader => !IsObsolete && entry.Key is { Name: "", Context: null };

    /// <summary>The position among the file's blocks.</summary>
    public int Index { get; init; }

    public int Start { get; init; }

    public int KeyStart { get; init; }

    public int TranslationStart { get; init; }

    /// <summary>The offset after the last closing quote.</summary>
    public int End { get; init; }
}
