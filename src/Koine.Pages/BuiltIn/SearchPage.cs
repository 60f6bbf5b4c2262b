namespace Koine.Pages;

/// <summary>
/// Finds the pages of the current language that have all the words of <c>?q=</c>. Its context has <c>query</c> and <c>list</c>.
/// </summary>
public class SearchPage : TextPage
{
    /// <inheritdoc />
    public override async Task AddContextAsync(PageView view)
    {
        ArgumentNullException.ThrowIfNull(view);
        var query = view.HttpContext.Request.Query["q"].FirstOrDefault()?.Trim() ?? "";
        view.Context["query"] = query;
        view.ShowList(await view.Pages.SearchAsync(query, view.RequestedListNumber));
        if (query.Length > 0)
        {
            // There is no end to what people search for.
            view.MayBeCached = false;
            view.MayBeIndexed = false;
        }
    }
}
