using Koine.Admin.Hosting;
using Koine.Admin.Wording;
using Koine.Server.Access;

namespace Koine.Server.Screens;

/// <summary>Words grants for the editor, and reads them from <see cref="GrantFields"/>.</summary>
internal static class GrantForm
{
    public static string Name(this EditorLocalizer localizer, Role role) => role switch
    {
        Role.Reader => localizer["Reader"],
        Role.Translator => localizer["Translator"],
        Role.Reviewer => localizer["Reviewer"],
        Role.Developer => localizer["Developer"],
        _ => localizer["Administrator"],
    };

    public static string Name(this EditorLocalizer localizer, Grant grant) =>
        $"{localizer.Name(grant.Role)} · {grant.Project ?? localizer["All projects"]}{(grant.Language is { } tag ? $" · {tag}" : "")}";

    /// <summary>The rows that have a role.</summary>
    public static List<Grant> Read(EditorRequest editor)
    {
        var grants = new List<Grant>();
        foreach (var (name, project, language) in editor.Fields("role").Zip(editor.Fields("project"), editor.Fields("language")))
        {
            if (Enum.TryParse<Role>(name, ignoreCase: true, out var role))
            {
                grants.Add(new Grant(role, project.Length > 0 ? project : null, language.Trim() is { Length: > 0 } tag ? tag : null));
            }
        }

        return grants.Count > 0 ? grants : throw Refusal.Invalid(editor.Localizer["Choose at least one role."]);
    }
}
