using Koine.Pages;

namespace Atlas.Guide;

public class HomePage : Page
{
    public override async Task AddContextAsync(PageView view) => view.Context["articles"] = await view.Pages.ListAsync<Article>(size: 3);
}
