using Koine.Strings;

namespace Koine.Admin.Projects;

/// <summary>Adds and removes the languages of a project or of content. Removing one deletes no text.</summary>
internal static class LanguageEndpoints
{
    public static void Map(RouteGroupBuilder screens)
    {
        screens.MapPost("/settings/add-languages", AddAsync);
        screens.MapPost("/settings/remove-language", RemoveAsync);
    }

    private static async Task<Reply> AddAsync(EditorRequest editor)
    {
        var list = await LanguageList.OfAsync(editor, await editor.OpenAsync());
        editor.Require(list.MayChange);
        var settings = list.Project?.Settings
            ?? new ProjectSettings { Languages = [.. list.Followed!.Languages.Select(language => language.Tag)] };
        var added = LanguageList.Read(editor, "languages").Except(settings.Languages.Select(Language.Parse));
        return await SaveAsync(editor, list, settings with { Languages = [.. settings.Languages, .. added.Select(one => one.Tag)] });
    }

    private static async Task<Reply> RemoveAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        var list = await LanguageList.OfAsync(editor, source);
        var removed = source.GetLanguage(editor.Query("in"));
        editor.Require(list.MayRemove(removed));
        var settings = list.Project!.Settings;
        return await SaveAsync(editor, list, settings with
        {
            Languages = Without(settings.Languages),
            Fallbacks = Without(settings.Fallbacks.Keys).ToDictionary(tag => tag, tag => Without(settings.Fallbacks[tag])),
        });

        IReadOnlyList<string> Without(IEnumerable<string> tags) => [.. tags.Where(tag => Language.Parse(tag) != removed)];
    }

    private static async Task<Reply> SaveAsync(EditorRequest editor, LanguageList list, ProjectSettings settings)
    {
        var name = list.Project?.Name ?? list.Followed!.Project;
        var version = list.Project?.Version ?? "0";
        var saved = await editor.GetStore<IStringStore>().SaveProjectAsync(name, settings, editor.Actor, version, editor.Aborted);

        // The store's announcement could come after the next page has been asked for.
        list.Followed?.Add(saved.Languages);
        return new Reply { Message = editor.Localizer["Saved."] };
    }
}
