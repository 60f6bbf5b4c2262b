using Koine.Admin.Wording;
using Koine.Strings;

namespace Koine.Admin.Projects;

/// <summary>Creates, configures, deletes and restores projects.</summary>
internal static class ProjectEndpoints
{
    public static void Map(RouteGroupBuilder screens)
    {
        screens.MapGet("/projects/new", ShowNewAsync);
        screens.MapPost("/projects/new", CreateAsync);
        screens.MapPost("/projects/restore", RestoreAsync);
        screens.MapPost("/projects/editor", CreateEditorProjectAsync);
        screens.MapGet("/settings", ShowSettingsAsync);
        screens.MapPost("/settings", SaveAsync);
        screens.MapPost("/settings/delete", DeleteAsync);
    }

    private static async Task<OpenSource> OpenAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        editor.Require(source.MayAdminister);
        return source;
    }

    private static async Task<IResult> ShowSettingsAsync(EditorRequest editor)
    {
        var source = await OpenAsync(editor);
        var languages = await LanguageList.OfAsync(editor, source);
        return source.Project is null
            ? await editor.PageAsync<ContentSettingsPage>(source, languages)
            : await editor.PageAsync<SettingsPage>(source, languages);
    }

    private static async Task<Reply> ShowNewAsync(EditorRequest editor)
    {
        await editor.RequireAsync(KoineAction.Administer);
        return await editor.FragmentAsync<NewProjectDialog>();
    }

    private static async Task<Reply> CreateAsync(EditorRequest editor)
    {
        await editor.RequireAsync(KoineAction.Administer);
        if (LanguageList.Read(editor, "default") is not [var first])
        {
            throw Refusal.Invalid(editor.Localizer["Name one source language, such as en."]);
        }

        var project = await CreateProjectAsync(editor, editor.Field("name"), LanguageList.Read(editor, "languages").Prepend(first));
        return new Reply { Go = editor.Url("texts", ("source", project.Id)) };
    }

    private static async Task<IStringProject> CreateProjectAsync(EditorRequest editor, string name, IEnumerable<Language> languages)
    {
        var settings = new ProjectSettings { Languages = [.. languages.Distinct().Select(language => language.Tag)] };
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
            ?? await CreateProjectAsync(editor, EditorCatalogs.ProjectName, editor.Localizer.Languages);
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
        var settings = project.Settings with
        {
            IsPublic = editor.IsChecked("public"),
            ApprovedOnly = editor.IsChecked("approvedOnly"),
            KeepEmpty = editor.IsChecked("keepEmpty"),
            Inherits = isNewParent ? (await editor.OpenAsync(inherits)).Id : inherits.Length > 0 ? inherits : null,
        };
        var version = editor.Field("version");
        await editor.GetStore<IStringStore>().SaveProjectAsync(project.Name, settings, editor.Actor, version, editor.Aborted);
        return new Reply { Message = editor.Localizer["Saved."] };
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
}
