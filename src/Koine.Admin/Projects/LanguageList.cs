using Koine.AspNetCore.Languages;
using Koine.Strings;

namespace Koine.Admin.Projects;

/// <summary>Where a source's languages are kept: in its own settings, in a project that the application follows, or in code.</summary>
/// <param name="Project">The project that keeps them; null if there is none, or none yet.</param>
/// <param name="Followed">What adds that project's languages to content; null for a project's own.</param>
/// <param name="MayChange">Whether the user can add and remove languages.</param>
internal sealed record LanguageList(IStringProject? Project, ProjectLanguages? Followed, bool MayChange)
{
    public static async Task<LanguageList> OfAsync(EditorRequest editor, OpenSource source)
    {
        if (source.Project is not null)
        {
            return new LanguageList(source.Project, Followed: null, source.MayAdminister);
        }

        if (editor.Find<ProjectLanguages>() is not { } followed || !ReferenceEquals(followed.Languages, source.Languages))
        {
            return new LanguageList(Project: null, Followed: null, MayChange: false);
        }

        var project = await editor.GetStore<IStringStore>().FindProjectAsync(followed.Project, editor.Aborted);
        return new LanguageList(project, followed, await editor.Access.AllowsAsync(KoineAction.Administer, followed.Project));
    }

    /// <summary>Reads the codes that were typed into a field of the posted form.</summary>
    public static List<Language> Read(EditorRequest editor, string field) =>
    [
        .. editor.Field(field).Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries)
            .Select(tag => Language.TryParse(tag, out var language) ? language : throw NoLanguage(editor, tag))
            .Distinct(),
    ];

    public bool IsInCode(Language language) => Followed?.InCode.Contains(language) == true;

    public bool IsInProject(Language language) => Project?.Languages.Contains(language) == true;

    public bool MayRemove(Language language) =>
        MayChange && IsInProject(language) && !IsInCode(language) && language != Project!.Languages.Default;

    private static Refusal NoLanguage(EditorRequest editor, string tag) =>
        Refusal.Invalid(editor.Localizer["“{0}” is not the code of a language. Write codes such as de, pt-BR or zh-Hans.", tag]);
}
