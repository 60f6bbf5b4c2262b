namespace Koine.Strings.Tests;

public abstract class ProjectTests(SharedStores stores, DatabaseKind kind) : StoreTests(stores, kind)
{
    [Fact]
    public async Task Names_and_languages_are_understood_in_any_spelling()
    {
        await Store.SaveProjectAsync("Web-Shop", new() { Languages = ["EN", "pt_br", "iw"] }, "admin");

        var project = await Store.FindProjectAsync("WEB-shop");

        Assert.Equal("web-shop", project.Id);
        Assert.Equal(["en", "pt-BR", "he"], project.Settings.Languages);
        Assert.Contains(await Store.GetSourcesAsync(), source => source.Id == "web-shop");
    }

    [Theory]
    [InlineData("a/b", "en", "cannot name a project")]
    [InlineData("valid", "en,en", "listed twice")]
    [InlineData("valid", "en,not a tag", "is not a language tag")]
    public async Task Bad_settings_are_refused_with_the_reason(string name, string languages, string reason)
    {
        var error = await RefusedAsync(
            StringStoreError.Invalid,
            () => Store.SaveProjectAsync(name, new() { Languages = languages.Split(',') }, "a"));

        Assert.Contains(reason, error.Message);
        Assert.Null(await Store.FindProjectAsync(name));
    }

    [Fact]
    public async Task A_language_that_is_left_out_keeps_its_texts_for_when_it_returns()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("de", """{"a": "Eins"}""");

        await Store.SaveProjectAsync(project.Name, project.Settings with { Languages = ["en"] }, "admin");
        Assert.Equal("{}", await JsonAsync(project, "de"));
        await project.RevertAsync((await project.LastChangeAsync()).Id, new(), "admin");

        Assert.Equal("""{"a":"Eins"}""", await JsonAsync(project, "de"));
    }

    [Fact]
    public async Task The_default_language_is_fixed_once_there_are_keys()
    {
        var project = await NewProjectAsync();
        await Store.SaveProjectAsync(project.Name, new() { Languages = ["de", "en"] }, "admin");
        await project.ImportAsync("de", """{"a": "Eins"}""");

        await RefusedAsync(StringStoreError.Conflict, () => Store.SaveProjectAsync(project.Name, project.Settings, "admin"));
    }

    [Fact]
    public async Task Settings_are_not_saved_over_a_version_that_the_writer_has_not_seen()
    {
        var project = await NewProjectAsync();
        await Store.SaveProjectAsync(project.Name, project.Settings with { IsPublic = true }, "first", project.Version);

        await RefusedAsync(
            StringStoreError.VersionMismatch,
            () => Store.SaveProjectAsync(project.Name, project.Settings, "second", project.Version));
        await RefusedAsync(StringStoreError.VersionMismatch, () => Store.DeleteProjectAsync(project.Name, "second", project.Version));
    }

    [Fact]
    public async Task A_deleted_project_comes_back_whole_even_after_its_name_was_reused()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("en", """{"a": "One"}""");

        await Store.DeleteProjectAsync(project.Name, "admin");
        Assert.Null(await Cache.GetAsync(project.Name));
        await RefusedAsync(StringStoreError.NotFound, () => project.ImportAsync("en", """{"b": "Two"}"""));
        var namesake = await Store.SaveProjectAsync(project.Name, project.Settings, "admin");
        Assert.Empty(await namesake.NamesAsync());
        await RefusedAsync(StringStoreError.Conflict, () => Store.RestoreProjectAsync(project.Name, "admin"));
        await Store.DeleteProjectAsync(project.Name, "admin");
        await Store.RestoreProjectAsync(project.Name, "admin");

        Assert.Equal("""{"a":"One"}""", await JsonAsync(project, "en"));
    }

    [Fact]
    public async Task Inheritance_has_no_circles_and_no_missing_ancestors()
    {
        var shared = await NewProjectAsync();
        var app = await NewProjectAsync(settings => settings with { Inherits = shared.Name });

        await RefusedAsync(
            StringStoreError.Invalid,
            () => Store.SaveProjectAsync(shared.Name, shared.Settings with { Inherits = app.Name }, "a"));
        await RefusedAsync(StringStoreError.Invalid, () => NewProjectAsync(settings => settings with { Inherits = "absent" }));
        await RefusedAsync(StringStoreError.Conflict, () => Store.DeleteProjectAsync(shared.Name, "admin"));
    }

    public sealed class OnSqlite(SharedStores stores) : ProjectTests(stores, DatabaseKind.Sqlite);

    public sealed class OnPostgreSql(SharedStores stores) : ProjectTests(stores, DatabaseKind.PostgreSql);
}
