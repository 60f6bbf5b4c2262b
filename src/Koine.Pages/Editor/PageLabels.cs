using Koine.Admin.Wording;
using Labels = Koine.EntityFrameworkCore.Internals.Labels;

namespace Koine.Pages.Editor;

internal static class PageLabels
{
    public static string Name(this EditorLocalizer localizer, PageState state) => state switch
    {
        PageState.Published => localizer["Published"],
        PageState.Changed => localizer["Changed since published"],
        PageState.Offline => localizer["Offline"],
        _ => localizer["Draft"],
    };

    /// <summary>The editor's class for the state of a translation that has the same colour.</summary>
    public static string Colour(this PageState state) => state switch
    {
        PageState.Published => "approved",
        PageState.Changed => "draft",
        _ => "missing",
    };

    public static string Label(this ContentKind kind) => Labels.Of(kind.Name);

    /// <summary>Koine's own fields are named in the editor's language, and the application's as its classes name them.</summary>
    public static string FieldLabel(this EditorLocalizer localizer, string name) => name switch
    {
        nameof(Page.Title) or nameof(Page.SeoTitle) => localizer["Title"],
        nameof(Page.Slug) => localizer["Slug (its part of the URL)"],
        nameof(TextPage.Body) => localizer["Text"],
        nameof(Page.SeoDescription) or nameof(SeoTemplate.Description) => localizer["Description"],
        nameof(Page.SeoKeywords) or nameof(SeoTemplate.Keywords) => localizer["Keywords"],
        nameof(Page.SeoAuthor) or nameof(SeoTemplate.Author) => localizer["Author"],
        nameof(Page.OpenGraphType) => localizer["Open Graph type"],
        nameof(Page.OpenGraphImage) => localizer["URL of the Open Graph image"],
        _ => Labels.Of(name),
    };
}
