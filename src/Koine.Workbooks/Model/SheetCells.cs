using Koine.Workbooks.Flow;
using Koine.Workbooks.Formulas;

namespace Koine.Workbooks.Model;

/// <summary>The cells of a sheet that hold a text or a formula, in the order of the file.</summary>
/// <remarks>
/// A text that the catalog does not know is sure to stay. It is held as a bare string, and gets a <see cref="TextSite"/> only if
/// a formula looks at its cell. That is what keeps a million rows of data small.
/// </remarks>
internal sealed class SheetCells(Sheet sheet)
{
    // One list would copy itself each time it grows, and leave as much garbage as it holds.
    private const int PageSize = 2048;

    private readonly List<List<Entry>> _pages = [];

    public int Count { get; private set; }

    /// <summary>The texts that the catalog does not know.</summary>
    public IEnumerable<string> UnknownTexts => _pages
        .SelectMany(page => page)
        .Where(entry => entry.IsUnknown)
        .Select(entry => entry.Content as string ?? ((TextSite)entry.Content).Source);

    /// <summary>The cells that may change, each with the number of cells of any kind that precede it in the file.</summary>
    public IEnumerable<(int Ordinal, CellAddress Cell, FlowNode Content)> Changeable()
    {
        for (var position = 0; position < Count; position++)
        {
            if (At(position) is { IsUnknown: false } entry)
            {
                yield return (entry.Ordinal, entry.Cell, (FlowNode)entry.Content);
            }
        }
    }

    public void Add(int ordinal, CellAddress cell, FlowNode content) => Add(new Entry(content, cell, ordinal, IsUnknown: false));

    public void AddUnknown(int ordinal, CellAddress cell, string text) => Add(new Entry(text, cell, ordinal, IsUnknown: true));

    public CellAddress AddressAt(int position) => At(position).Cell;

    public FlowNode ContentAt(int position)
    {
        var entry = At(position);
        if (entry.Content is not string text)
        {
            return (FlowNode)entry.Content;
        }

        var site = new TextSite(TextKind.Cell, text, new Place(sheet, entry.Cell));
        _pages[position / PageSize][position % PageSize] = entry with { Content = site };
        return site;
    }

    private Entry At(int position) => _pages[position / PageSize][position % PageSize];

    private void Add(Entry entry)
    {
        if (Count % PageSize == 0)
        {
            _pages.Add(new List<Entry>(Count == 0 ? 0 : PageSize));
        }

        _pages[^1].Add(entry);
        Count++;
    }

    private readonly record struct Entry(object Content, CellAddress Cell, int Ordinal, bool IsUnknown);
}
