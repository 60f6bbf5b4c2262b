using Koine.Formats;
using Koine.Workbooks.Translating;

namespace Koine.Workbooks;

/// <summary>Lists the texts of workbooks for translation.</summary>
public static class WorkbookTexts
{
    /// <summary>Makes a template of a workbook's texts, with sheet and cell as references.</summary>
    /// <exception cref="CatalogException">The file cannot be opened, or is no readable workbook.</exception>
    public static Catalog Extract(string path, WorkbookOptions? options = null) =>
        Extract([CatalogFile.Open(path, options?.Limits)], options);

    /// <summary>Makes one template for several workbooks. With more than one, references read <c>[book.xlsx]Sheet!A1</c>.</summary>
    /// <exception cref="CatalogException">One of them is no readable workbook.</exception>
    public static Catalog Extract(IReadOnlyList<CatalogInput> workbooks, WorkbookOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(workbooks);
        var extraction = new Extraction(options ?? WorkbookOptions.Default);
        foreach (var workbook in workbooks)
        {
            extraction.Add(workbook, workbooks.Count > 1 ? $"[{Path.GetFileName(workbook.Name)}]" : "");
        }

        return extraction.ToCatalog();
    }
}
