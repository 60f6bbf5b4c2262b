namespace Koine.Pages;

/// <summary>Lists its children, a screenful for each <c>?page=</c>. Its context has <c>list</c>, a <see cref="PageList"/>.</summary>
public class ListPage : TextPage
{
    /// <summary>How many children are listed at a time.</summary>
    public int PageSize { get; set; } = PageList.UsualSize;

    /// <inheritdoc />
    public override async Task AddContextAsync(PageView view)
    {
        ArgumentNullException.ThrowIfNull(view);
        var size = Math.Clamp(PageSize, 1, PageList.MaxSize);
        view.ShowList(await view.Pages.GetChildrenAsync(Id, view.RequestedListNumber, size));
    }
}
