namespace Koine.Strings.Tests;

public abstract class HistoryTests(SharedStores stores, DatabaseKind kind) : StoreTests(stores, kind)
{
    [Fact]
    public async Task A_change_records_who_when_and_the_old_text_and_the_contract_can_revert_it()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("de", """{"a": "Eins"}""");
        var start = DateTimeOffset.UtcNow.AddMilliseconds(-1);
        var unit = await project.SetAsync("a", German, "Falsch", TranslationState.Approved);

        var history = await project.GetHistoryAsync(new() { UnitId = unit.Id, Language = German, Limit = 1 });
        var change = Assert.Single(history.Items);
        var reverted = await project.WriteAsync([change.ToRevert()], "reviewer");

        Assert.Equal(("editor", "Eins", "Falsch"), (change.Actor, change.Before.Text.Text, change.After.Text.Text));
        Assert.InRange(change.At, start, DateTimeOffset.UtcNow);
        Assert.Equal(("Eins", TranslationState.Translated), (reverted.Units[0][German].Text.Text, reverted.Units[0][German].State));
        Assert.Equal("importer", Assert.Single((await project.GetHistoryAsync(new() { After = history.Next })).Items).Actor);
    }

    [Fact]
    public async Task A_deleted_key_comes_back_with_all_its_texts_unless_its_name_is_taken()
    {
        var project = await NewProjectAsync();
        var unit =
            await project.EditAsync(new() { Key = new("a"), Tags = ["x"], Texts = [new("", English, "One"), new("", German, "Eins")] });
        await project.EditAsync(new() { Id = unit.Id, Delete = true });
        var deletion = await project.LastChangeAsync();
        var namesake = await project.EditAsync(new() { Key = new("a") });

        await RefusedAsync(StringStoreError.Conflict, () => project.RevertAsync(deletion.Id, new() { Force = true }, "developer"));
        await project.EditAsync(new() { Id = namesake.Id, Key = new("b") });
        await project.RevertAsync(deletion.Id, new(), "developer");

        var restored = await project.KeyAsync("a");
        Assert.Equal((unit.Id, "Eins", "x"), (restored.Id, restored[German].Text.Text, restored.Tags[0]));
    }

    [Fact]
    public async Task Reverting_an_import_spares_a_key_that_was_described_since()
    {
        var project = await NewProjectAsync();
        var batch = (await project.ImportAsync("en", """{"a": "One"}""")).Batch.Value;
        await project.EditAsync(new() { Id = (await project.KeyAsync("a")).Id, Description = "The first" });

        await RefusedAsync(StringStoreError.Conflict, () => project.RevertAsync(batch, new() { WholeBatch = true }, "developer"));
        Assert.Equal(["a"], await project.NamesAsync());

        await project.RevertAsync(batch, new() { WholeBatch = true, Force = true }, "developer");
        Assert.Empty(await project.NamesAsync());
    }

    [Fact]
    public async Task A_rename_is_reverted()
    {
        var project = await NewProjectAsync();
        var unit = await project.EditAsync(new() { Key = new(["a", 0], "verb"), Description = "Old" });
        await project.EditAsync(new() { Id = unit.Id, Key = new("b"), Namespace = "other", Description = "" });

        await project.RevertAsync((await project.LastChangeAsync()).Id, new(), "developer");

        var restored = await project.KeyAsync("a.0");
        Assert.Equal((unit.Key, "", "Old"), (restored.Key, restored.Group, restored.Description));
    }

    [Fact]
    public async Task A_whole_import_is_undone_and_so_is_its_undoing()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("en", """{"a": "One", "b": "Two", "size": 1}""");
        var before = await JsonAsync(project, "en");
        var report = await project.ImportAsync("en", """{"a": "Uno", "c": "Tres", "size": 2}""", new() { RemoveAbsent = true });
        var after = await JsonAsync(project, "en");

        await project.RevertAsync(report.Batch.Value, new() { WholeBatch = true }, "developer");
        Assert.Equal(before, await JsonAsync(project, "en"));
        await project.RevertAsync((await project.LastChangeAsync()).Id, new() { WholeBatch = true }, "developer");

        Assert.Equal("""{"a":"Uno","c":"Tres","size":2}""", after);
        Assert.Equal(after, await JsonAsync(project, "en"));
    }

    [Theory]
    [InlineData("en")]
    [InlineData("de")]
    public async Task Undoing_an_import_does_not_take_later_work_with_it_unless_forced(string edited)
    {
        var project = await NewProjectAsync();
        var report = await project.ImportAsync("en", """{"a": "One", "b": "Two"}""");
        await project.SetAsync("a", Language.Parse(edited), "Later");

        await RefusedAsync(
            StringStoreError.Conflict,
            () => project.RevertAsync(report.Batch.Value, new() { WholeBatch = true }, "developer"));
        Assert.Equal("""{"a":"Later","b":"Two"}""", await JsonAsync(project, edited));

        await project.RevertAsync(report.Batch.Value, new() { WholeBatch = true, Force = true }, "developer");
        Assert.Empty(await project.NamesAsync());
    }

    public sealed class OnSqlite(SharedStores stores) : HistoryTests(stores, DatabaseKind.Sqlite);

    public sealed class OnPostgreSql(SharedStores stores) : HistoryTests(stores, DatabaseKind.PostgreSql);
}
