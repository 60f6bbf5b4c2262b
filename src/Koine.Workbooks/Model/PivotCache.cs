namespace Koine.Workbooks.Model;

/// <summary>The copy of their source that pivot tables share.</summary>
internal sealed class PivotCache
{
    /// <summary>The number by which slicers refer to it.</summary>
    public string? SlicerId { get; set; }

    /// <summary>They are known once the whole workbook has been read.</summary>
    public List<PivotField> Fields { get; } = [];

    /// <summary>Whether one of its tables stands on a protected sheet, where Excel answers a refresh with an error.</summary>
    public bool IsProtected { get; set; }
}

/// <summary>A field of a pivot cache and its texts.</summary>
internal sealed record PivotField(TextSite? Name, List<TextSite> Items)
{
    public List<TextSite> Labels => Name is null ? Items : [Name, .. Items];
}
