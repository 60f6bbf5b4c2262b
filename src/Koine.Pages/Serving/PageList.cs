namespace Koine.Pages;

/// <summary>One part of a list of pages.</summary>
public sealed class PageList
{
    internal const int UsualSize = 20;
    internal const int MaxSize = 1000;

    internal PageList(IReadOnlyList<ListedPage> items, int number, int size, int total)
    {
        Items = items;
        Number = number;
        Total = total;
        LastNumber = Math.Max(1, (total + size - 1) / size);
    }

    /// <summary>The pages of this part.</summary>
    public IReadOnlyList<ListedPage> Items { get; }

    /// <summary>Which part this is, from 1.</summary>
    public int Number { get; }

    /// <summary>The number of the last part.</summary>
    public int LastNumber { get; }

    /// <summary>How many pages all parts have.</summary>
    public int Total { get; }
}
