using Koine.Admin.Wording;
using Koine.AspNetCore;
using Koine.AspNetCore.Authorization;
using Koine.Pages.Editor;
using Koine.Pages.Serving;
using Koine.Pages.Tree;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Koine.Pages.TagHelpers;

/// <summary>
/// Renders <c>&lt;page-toolbar /&gt;</c> for editors as links to edit the page and its components, and for others as nothing.
/// </summary>
[HtmlTargetElement("page-toolbar")]
public sealed class PageToolbarTagHelper : PageTagHelper
{
    /// <inheritdoc />
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        ArgumentNullException.ThrowIfNull(output);
        var services = Http.RequestServices;
        if (View is not { Page: not ErrorPage } view
            || !await PageAccess.IsEditorAsync(Http)
            || services.GetRequiredService<PagesExtension>().FindTreeUrl(Http) is not { } tree)
        {
            output.SuppressOutput();
            return;
        }

        var localizer = services.GetRequiredService<EditorLocalizer>();
        localizer.Choose(Http);
        await localizer.FollowProjectAsync(Http);
        BecomeNavigation(output, localizer["Editing"]);
        output.Attributes.SetAttribute("class", "koine-toolbar");
        output.Attributes.SetAttribute("lang", localizer.Language.Tag);
        output.Attributes.SetAttribute("dir", localizer.Language.Dir());
        output.PreElement.AppendHtml(Element("link", null, ("rel", "stylesheet"), ("href", $"{tree}/toolbar.css")));

        var id = view.Page.Id;
        var language = view.Language;
        var statuses = await PageStatuses.LoadAsync(services.GetRequiredService<PageDatabase>(), [id], [language], Http.RequestAborted);
        var status = statuses[id].FirstOrDefault();
        output.Content.AppendHtml(
            Element("strong", view.IsPreview ? localizer["Preview of the draft"] : localizer.Name(status?.State ?? default)));
        output.Content.AppendHtml(Link(localizer["Edit this page"], $"{tree}/page?id={id}&target={language.Tag}"));
        if (!view.IsPreview && status?.State == PageState.Changed)
        {
            output.Content.AppendHtml(Link(localizer["Preview"], view.Urls.PreviewLink(language, id)));
        }

        var mayOpenComponents = await new RequestAccess(Http).AllowsAsync(KoineAction.Read, view.Model.ComponentSource);
        var components = mayOpenComponents ? view.Components.Select(shown => shown.Component) : [];
        foreach (var component in components.DistinctBy(component => component.Id))
        {
            output.Content.AppendHtml(
                Link(localizer["Edit “{0}”", component.Title], $"{tree}/component?id={component.Id}&target={language.Tag}"));
        }

        output.Content.AppendHtml(Link(localizer["All pages"], $"{tree}?at={id}&target={language.Tag}"));
    }

    private static TagBuilder Link(string text, string url) => Element("a", text, ("href", url));
}
