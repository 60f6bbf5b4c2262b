using System.Text.Json.Serialization;
using Koine.AspNetCore;

namespace Koine.Server.Access;

/// <summary>A role, in one project or all, and in one language or all.</summary>
/// <param name="Role">The role.</param>
/// <param name="Project">The project's name in lower case; null for every project and for the installation itself.</param>
/// <param name="Language">The one language that a translator or reviewer may write; null for all.</param>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)] // A misspelt "project" would otherwise grant every project.
internal sealed record Grant([property: JsonRequired] Role Role, string? Project = null, string? Language = null)
{
    public static Grant Administrator { get; } = new(Role.Admin);

    public bool Allows(KoineAction action, KoineResource resource)
    {
        if (Project is not null && !Project.Equals(resource.Source, StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        var isOwnLanguage = Language is null || Language == resource.Language?.Tag;
        return action switch
        {
            KoineAction.Read => true,
            KoineAction.Translate => Role is not Role.Reader && isOwnLanguage,
            KoineAction.Review => Role is Role.Reviewer or Role.Admin && isOwnLanguage,
            KoineAction.ReportMissing or KoineAction.Develop => Role is Role.Developer or Role.Admin,
            _ => Role is Role.Admin,
        };
    }

    /// <summary>The grant as people say it, such as "translator of de in shop".</summary>
    public override string ToString() =>
        $"{RoleConverter.NameOf(Role)}{(Language is null ? "" : $" of {Language}")} in {Project ?? "all projects"}";
}
