using Koine.Admin.Wording;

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

    public static string Label(this ContentKind kind) => EntityFrameworkCore.Internal.Labels.Of(kind.Name);
}
