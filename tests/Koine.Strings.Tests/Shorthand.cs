using System.Text;
using Koine.Formats;

namespace Koine.Strings.Tests;

public static class Shorthand
{
    public static Language English { get; } = Language.Parse("en");

    public static Language German { get; } = Language.Parse("de");

    public static Language Russian { get; } = Language.Parse("ru");

    public static IReadOnlyList<Catalog> Parse(string? language, string content, string format = "json") => CatalogFile.ReadAll(
        new CatalogInput(Encoding.UTF8.GetBytes(content)),
        new ReadOptions { Format = CatalogFormats.Get(format), Language = language is null ? null : Language.Parse(language) });

    public static Task<ImportReport> ImportAsync(
        this IStringProject project,
        string? language,
        string content,
        ImportOptions? options = null,
        string format = "json") => project.ImportAsync(Parse(language, content, format), options ?? new(), "importer");

    public static async Task<string> ExportAsync(this IStringProject project, string language, string format = "json")
    {
        var file = await project.ExportAsync(new ExportOptions(CatalogFormats.Get(format)) { Languages = [Language.Parse(language)] });
        return Encoding.UTF8.GetString(file.Content.Span);
    }

    public static async Task<Unit> KeyAsync(this IStringProject project, string name) =>
        Assert.Single((await project.QueryAsync(new UnitQuery { Name = name })).Items);

    public static async Task<string[]> NamesAsync(this IStringProject project, UnitQuery? query = null) =>
        [.. (await project.QueryAsync(query ?? new())).Items.Select(unit => unit.Key.Name)];

    public static async Task<Unit> SetAsync(
        this IStringProject project,
        string name,
        Language language,
        UnitText? text,
        TranslationState state = TranslationState.Translated)
    {
        var result =
            await project.WriteAsync([new UnitEdit((await project.KeyAsync(name)).Id, language, text) { State = state }], "editor");
        Assert.Empty(result.Problems);
        return result.Units[0];
    }

    public static async Task<Unit> EditAsync(this IStringProject project, KeyEdit edit) =>
        (await project.EditKeysAsync([edit], "developer"))[0];

    public static async Task<StringChange> LastChangeAsync(this IStringProject project) => (await project.ListChangesAsync(new())).Items[0];

    public static async Task<StringStoreException> RefusedAsync(StringStoreError expected, Func<Task> action)
    {
        var error = await Assert.ThrowsAsync<StringStoreException>(action);
        Assert.Equal(expected, error.Error);
        return error;
    }

    /// <summary>Waits for something that another thread or process does. The deadline only ends a test that has failed.</summary>
    public static async Task EventuallyAsync(Func<bool> isDone)
    {
        using var deadline = new CancellationTokenSource(TimeSpan.FromSeconds(60));
        while (!isDone())
        {
            await Task.Delay(10, deadline.Token);
        }
    }
}
