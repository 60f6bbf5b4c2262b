using Koine.Pages;
using Koine.Pages.Serving;

namespace Microsoft.AspNetCore.Http;

/// <summary>Reaches the pages from a layout or from any endpoint.</summary>
public static class KoinePagesHttpContextExtensions
{
    /// <summary>The page that this request shows; null if another endpoint serves it.</summary>
    public static PageView? GetPageView(this HttpContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        return context.Features.Get<PageView>();
    }

    /// <summary>The public pages of the request's site, in its language.</summary>
    public static PublishedPages GetPublishedPages(this HttpContext context)
    {
        if (context.GetPageView() is { } view)
        {
            return view.Pages;
        }

        return new PublishedPages(context.RequestServices.GetRequiredService<PageDatabase>(), SiteUrls.Of(context), context.RequestAborted);
    }
}
