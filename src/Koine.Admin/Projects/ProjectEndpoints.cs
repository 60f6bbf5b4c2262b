using Koine.Admin.Wording;
using Koine.Strings;

namespace Koine.Admin.Projects;

/// <summary>Creates, configures, deletes and restores projects.</summary>
internal static class ProjectEndpoints
{
    public static void Map(RouteGroupBuilder screens)
    {
        screens.MapGet("/projects/new", (EditorRequest editor) => editor.FragmentAsync<NewProjectDialog>());
        screens.MapPost("/projects/new", CreateAsync);
        screens.MapPost("/projects/restore", RestoreAsync);
        screens.MapPost("/projects/editor", CreateEditorProjectAsync);
        screens.MapGet("/settings", async (EditorRequest editor) => await editor.PageAsync<SettingsPage>(await OpenAsync(editor)));
        screens.MapPost("/settings", SaveAsync);
        screens.MapPost("/settings/add-languages", AddLanguagesAsync);
        screens.MapPost("/settings/remove-language", RemoveLanguageAsync);
        screens.MapPost("/settings/delete", DeleteAsync);
    }

    private static async Task<OpenSource> OpenAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        editor.Require(source.MayAdminister);
        source.GetProject();
        return source;
    }

    private static async Task<Reply> CreateAsync(EditorRequest editor)
    {
        await editor.RequireAsync(KoineAction.Administer);
        if (ReadLanguages(editor, "default") is not [var first])
        {
            throw Refusal.Invalid(editor.Localizer["Name one source language, such as en."]);
        }

        var project = await CreateProjectAsync(editor, editor.Field("name"), ReadLanguages(editor, "languages").Prepend(first));
        return new Reply { Go = editor.Url("texts", ("source", project.Id)) };
    }

    private static async Task<IStringProject> CreateProjectAsync(EditorRequest editor, string name, IEnumerable<string> languages)
    {
        var settings = new ProjectSettings { Languages = [.. languages.Distinct()] };
        var store = editor.GetStore<IStringStore>();
        return await store.FindProjectAsync(name, editor.Aborted) is null
            ? await store.SaveProjectAsync(name, settings, editor.Actor, expectedVersion: "0", editor.Aborted)
            : throw Refusal.Conflict(editor.Localizer["There is a project “{0}” already. Choose another name.", name]);
    }

    // Doing this again after an upgrade adds the new texts, and keeps what people have translated.
    private static async Task<Reply> CreateEditorProjectAsync(EditorRequest editor)
    {
        await editor.RequireAsync(KoineAction.Administer);
        var project = await editor.GetStore<IStringStore>().FindProjectAsync(EditorCatalogs.ProjectName, editor.Aborted)
            ?? await CreateProjectAsync(editor, EditorCatalogs.ProjectName, editor.Localizer.Languages.Select(language => language.Tag));
        var catalogs = EditorCatalogs.ReadAll()
            .FindAll(catalog => catalog.Language is null || project.Languages.Contains(catalog.Language));
        await project.ImportAsync(catalogs, new ImportOptions { OnConflict = ImportConflict.KeepEdited }, editor.Actor, editor.Aborted);
        return new Reply { Go = editor.Url("texts", ("source", project.Id)) };
    }

    private static async Task<Reply> RestoreAsync(EditorRequest editor)
    {
        await editor.RequireAsync(KoineAction.Administer);
        var project = await editor.GetStore<IStringStore>().RestoreProjectAsync(editor.Field("name"), editor.Actor, editor.Aborted);
        return new Reply { Go = editor.Url("texts", ("source", project.Id)) };
    }

    private static async Task<Reply> SaveAsync(EditorRequest editor)
    {
        var project = (await OpenAsync(editor)).GetProject();

        // Inheriting publishes the other project's texts through this one.
        var inherits = editor.Field("inherits");
        var isNewParent = inherits.Length > 0 && inherits != project.Settings.Inherits;
        return await ChangeAsync(editor, project, editor.Field("version"), project.Settings with
        {
            IsPublic = editor.IsChecked("public"),
            ApprovedOnly = editor.IsChecked("approvedOnly"),
            KeepEmpty = editor.IsChecked("keepEmpty"),
            Inherits = isNewParent ? (await editor.OpenAsync(inherits)).Id : inherits.Length > 0 ? inherits : null,
        });
    }

    private static async Task<Reply> AddLanguagesAsync(EditorRequest editor)
    {
        var project = (await OpenAsync(editor)).GetProject();
        var added = ReadLanguages(editor, "languages").Where(tag => !project.Languages.Contains(Language.Parse(tag)));
        var settings = project.Settings with { Languages = [.. project.Settings.Languages, .. added] };
        return await ChangeAsync(editor, project, project.Version, settings);
    }

    private static async Task<Reply> RemoveLanguageAsync(EditorRequest editor)
    {
        var source = await OpenAsync(editor);
        var project = source.GetProject();
        var removed = source.GetLanguage(editor.Query("in"));
        editor.Require(removed != source.Default);
        return await ChangeAsync(editor, project, project.Version, project.Settings with
        {
            Languages = Without(project.Settings.Languages),
            Fallbacks = Without(project.Settings.Fallbacks.Keys).ToDictionary(tag => tag, tag => Without(project.Settings.Fallbacks[tag])),
        });

        IReadOnlyList<string> Without(IEnumerable<string> tags) => [.. tags.Where(tag => Language.Parse(tag) != removed)];
    }

    private static async Task<Reply> DeleteAsync(EditorRequest editor)
    {
        var project = (await OpenAsync(editor)).GetProject();
        if (editor.Field("name") != project.Name)
        {
            throw Refusal.Invalid(editor.Localizer["Type “{0}” to delete the project.", project.Name]);
        }

        await editor.GetStore<IStringStore>().DeleteProjectAsync(project.Name, editor.Actor, project.Version, editor.Aborted);
        return new Reply { Message = editor.Localizer["Deleted the project"], Go = editor.Root };
    }

    private static async Task<Reply> ChangeAsync(EditorRequest editor, IStringProject project, string version, ProjectSettings settings)
    {
        await editor.GetStore<IStringStore>().SaveProjectAsync(project.Name, settings, editor.Actor, version, editor.Aborted);
        return new Reply { Message = editor.Localizer["Saved."] };
    }

    private static List<string> ReadLanguages(EditorRequest editor, string name) =>
    [
        .. editor.Field(name).Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries)
            .Select(tag => Language.TryParse(tag, out var language) ? language.Tag : throw NoLanguage(editor, tag))
            .Distinct(),
    ];

    private static Refusal NoLanguage(EditorRequest editor, string tag) =>
        Refusal.Invalid(editor.Localizer["“{0}” is not the code of a language. Write codes such as de, pt-BR or zh-Hans.", tag]);
}
