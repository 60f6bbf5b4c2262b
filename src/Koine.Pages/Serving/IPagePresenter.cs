namespace Koine.Pages.Serving;

/// <summary>How an answer reaches its client: as HTML, or as JSON.</summary>
internal interface IPagePresenter
{
    IResult Show(PageView view);

    /// <summary>Sends the client to another path, with the status that the response already has.</summary>
    IResult Redirect(SiteUrls urls, string path);
}
