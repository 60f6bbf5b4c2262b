using System.Globalization;
using Koine.AspNetCore.RequestLanguage;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.Extensions.Options;

namespace Koine.Pages.Serving;

/// <summary>Decides what a request for a path gets: a page, a preview, a redirect or an error page.</summary>
internal sealed class PageResponder(HttpContext http, IPagePresenter presenter)
{
    /// <summary>No slug has an underscore.</summary>
    public const string PreviewPath = "/_preview/";

    // Exactly what the antiforgery service sets, which warns about anything else.
    private const string NeverStore = "no-cache, no-store";

    private readonly PageDatabase _db = http.RequestServices.GetRequiredService<PageDatabase>();
    private readonly KoinePagesOptions _options = http.RequestServices.GetRequiredService<IOptions<KoinePagesOptions>>().Value;
    private SiteUrls _urls = SiteUrls.Of(http);

    private ViewBuilder Builder => new(http, _db, _urls, _options);

    /// <summary>Answers in <paramref name="language"/> if there is one, and else in the request's.</summary>
    public async Task RespondAsync(string path, Language? language)
    {
        if (language is not null)
        {
            RequestLanguageFeature.Require(http).Language = language;
            http.Response.Headers.ContentLanguage = language.Tag;
        }

        using var scope = new LanguageScope(_urls.Language);
        await http.RequestServices.GetRequiredService<FormatCheck>().EnsureAsync(_db, http.RequestAborted);
        var answer = path.StartsWith(PreviewPath, StringComparison.Ordinal) ? await PreviewAsync(path) : await ServeAsync(path);
        await answer.ExecuteAsync(http);
    }

    private async Task<IResult> ServeAsync(string path)
    {
        if (await new PageFinder(_db, _urls, http).FindAsync(path) is not { } found)
        {
            return await ErrorAsync(StatusCodes.Status404NotFound);
        }

        // Before any redirect, which would give away where a protected page is now.
        var policies = found.ListPolicies();
        if (await PageAccess.FindRefusalAsync(http, policies) is { } refusal)
        {
            return await ErrorAsync(refusal);
        }

        var isPost = HttpMethods.IsPost(http.Request.Method);
        var proper = found.Path + found.Rest;
        if (path != (proper.Length == 0 ? "/" : proper))
        {
            // A browser that kept a redirect would run in circles once the page is moved back.
            http.Response.Headers.CacheControl = policies.Count > 0 ? NeverStore : "no-cache";
            http.Response.StatusCode = (found.IsForeign, isPost) switch
            {
                (false, false) => StatusCodes.Status301MovedPermanently,
                (false, true) => StatusCodes.Status308PermanentRedirect,
                (true, false) => StatusCodes.Status302Found,
                (true, true) => StatusCodes.Status307TemporaryRedirect,
            };
            return presenter.Redirect(_urls, proper);
        }

        if (isPost && await FindFaultInFormAsync(found) is { } fault)
        {
            return fault;
        }

        return await FinishAsync(await Builder.BuildAsync(found, isOpen: policies.Count == 0, isPreview: false));
    }

    private async Task<IResult?> FindFaultInFormAsync(FoundPage found)
    {
        if (found.SubRoute is null)
        {
            http.Response.Headers.Allow = "GET, HEAD";
            return Results.StatusCode(StatusCodes.Status405MethodNotAllowed);
        }

        return await http.RequestServices.GetRequiredService<IAntiforgery>().IsRequestValidAsync(http)
            ? null
            : Results.Problem(
                "The form has expired, or lacks its antiforgery token. Go back, load the page again, and send the form once more.",
                statusCode: StatusCodes.Status400BadRequest);
    }

    private async Task<IResult> PreviewAsync(string path)
    {
        if (!await PageAccess.IsEditorAsync(http))
        {
            return await ErrorAsync(PageAccess.IsSignedIn(http) ? StatusCodes.Status403Forbidden : StatusCodes.Status401Unauthorized);
        }

        if (!int.TryParse(path.AsSpan(PreviewPath.Length), NumberStyles.None, CultureInfo.InvariantCulture, out var id)
            || await Preview.LoadAsync(http, _db, _options, id) is not { } preview)
        {
            return await ErrorAsync(StatusCodes.Status404NotFound);
        }

        _urls = preview.Urls;
        return await FinishAsync(await Builder.BuildAsync(preview.Found, isOpen: false, isPreview: true));
    }

    private async Task<IResult> ErrorAsync(int status)
    {
        http.Response.StatusCode = status;
        if (status == StatusCodes.Status401Unauthorized)
        {
            http.Response.Headers.WWWAuthenticate = "Bearer";
        }

        return await PresentAsync(await Builder.BuildErrorAsync(status));
    }

    private Task<IResult> FinishAsync(PageView view) => view.Error is { } status ? ErrorAsync(status) : PresentAsync(view);

    private async Task<IResult> PresentAsync(PageView view)
    {
        http.Features.Set(view);

        // A layout may greet whoever is signed in, and shows editors their toolbar.
        if (!view.MayBeCached || PageAccess.IsSignedIn(http) || await PageAccess.IsEditorAsync(http))
        {
            http.Response.Headers.CacheControl = NeverStore;
        }

        if (!view.MayBeIndexed)
        {
            http.Response.Headers["X-Robots-Tag"] = "noindex";
        }

        return view.Result ?? presenter.Show(view);
    }
}
