namespace Koine.Admin.Hosting;

/// <summary>Screens that another of Koine's packages adds to the editor. Register it as a singleton.</summary>
internal interface IEditorExtension
{
    /// <summary>A component for the end of the header's menu, such as a button that signs out; null for none.</summary>
    Type? MenuComponent => null;

    /// <summary>The links that it adds to the header.</summary>
    IEnumerable<EditorLink> GetLinks(EditorRequest editor);

    /// <summary>Adds endpoints behind the editor's guard. Each must still ask for the permission that it needs.</summary>
    void Map(RouteGroupBuilder screens);
}

/// <summary>A link in the header.</summary>
/// <param name="Title">Its text.</param>
/// <param name="Screen">Its path below the editor's.</param>
/// <param name="Action">What a user must be allowed to see it.</param>
/// <param name="Source">Where they must be allowed that; null for the whole installation.</param>
internal sealed record EditorLink(string Title, string Screen, KoineAction Action, string? Source = null);
