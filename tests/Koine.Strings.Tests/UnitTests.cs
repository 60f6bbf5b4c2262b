namespace Koine.Strings.Tests;

public abstract class UnitTests(SharedStores stores, DatabaseKind kind) : StoreTests(stores, kind)
{
    [Fact]
    public async Task The_second_of_two_editors_gets_both_versions_and_saves_nothing()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("en", """{"a": "One", "b": "Two"}""");
        var (a, b) = (await project.KeyAsync("a"), await project.KeyAsync("b"));
        await project.WriteAsync([new(a.Id, German, "Erste") { ExpectedVersion = a[German].Version }], "first");

        var result = await project.WriteAsync(
            [new(b.Id, German, "Zwei"), new(a.Id, German, "Zweite") { ExpectedVersion = a[German].Version }],
            "second");

        var problem = Assert.Single(result.Problems);
        Assert.Equal(
            (UnitProblemKind.Conflict, "Zweite", "Erste"),
            (problem.Kind, problem.Edit.Text.Text, problem.Current[German].Text.Text));
        Assert.Null((await project.KeyAsync("b"))[German].Text);
    }

    [Fact]
    public async Task A_text_that_was_removed_and_written_again_does_not_get_an_old_version_back()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("en", """{"a": "One"}""");
        var versions = new List<string> { (await project.KeyAsync("a"))[German].Version };

        foreach (var text in (UnitText?[])["Eins", null, "Eins"])
        {
            versions.Add((await project.SetAsync("a", German, text))[German].Version);
        }

        Assert.Distinct(versions);
    }

    [Theory]
    [InlineData("edit")]
    [InlineData("key edit")]
    [InlineData("import")]
    [InlineData("code")]
    [InlineData("revert")]
    public async Task A_changed_source_makes_translations_outdated_by_every_route(string route)
    {
        var project = await NewProjectAsync();
        await project.ApplyDefaultsAsync([new("", new("a"), "Zero")], "app");
        await project.ApplyDefaultsAsync([new("", new("a"), "One")], "app");
        var lastChange = await project.LastChangeAsync();
        var unit = await project.SetAsync("a", German, "Eins");
        Assert.False(unit.IsOutdated(German));

        await (route switch
        {
            "edit" => project.SetAsync("a", English, "Uno"),
            "key edit" => project.EditAsync(new() { Id = unit.Id, Texts = [new("", English, "Uno")] }),
            "import" => project.ImportAsync("en", """{"a": "Uno"}"""),
            "code" => project.ApplyDefaultsAsync([new("", new("a"), "Uno")], "app"),
            _ => (Task)project.RevertAsync(lastChange.Id, new(), "editor"),
        });

        Assert.True((await project.KeyAsync("a")).IsOutdated(German));
        Assert.Equal(["a"], await project.NamesAsync(new() { OutdatedOnly = true }));
        Assert.False((await project.SetAsync("a", German, "Eins")).IsOutdated(German));
    }

    [Fact]
    public async Task A_translation_that_came_before_its_source_is_current_until_the_source_changes()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("de", """{"a": "Eins"}""");
        await project.ImportAsync("en", """{"a": "One"}""");
        Assert.Empty(await project.NamesAsync(new() { OutdatedOnly = true }));

        Assert.True((await project.SetAsync("a", English, "Uno")).IsOutdated(German));
        Assert.False((await project.SetAsync("a", English, "One")).IsOutdated(German));
    }

    [Fact]
    public async Task A_translation_of_a_source_that_changed_during_typing_arrives_outdated()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("en", """{"a": "One"}""");
        var seen = await project.KeyAsync("a");
        await project.SetAsync("a", English, "Two");

        var result = await project.WriteAsync([new(seen.Id, German, "Eins") { SourceFingerprint = seen.Source.Fingerprint }], "editor");

        Assert.True(result.Units[0].IsOutdated(German));
    }

    [Fact]
    public async Task Edits_that_do_not_fit_are_each_reported()
    {
        var project = await NewProjectAsync();
        var unit =
            await project.EditAsync(new() { Key = new("a"), MaxLength = 2, Texts = [new("", English, "Hi"), new("", German, "👨‍👩‍👧é")] });

        UnitEdit[] edits =
        [
            new(unit.Id, German, "Hallo"),
            new(unit.Id, German, "\0"),
            new(unit.Id, German, "\uD83D"),
            new(unit.Id, Language.Parse("fr"), "Si"),
            new(unit.Id, German, new UnitText(new PluralTexts((PluralCategory.Other, "x")))),
            new(unit.Id, German, "MT") { State = TranslationState.Machine },
            new("999", German, "x"),
        ];
        var result = await project.WriteAsync(edits, "editor");

        Assert.Equal(
            [.. Enumerable.Repeat(UnitProblemKind.Invalid, 5), UnitProblemKind.Conflict, UnitProblemKind.NotFound],
            result.Problems.Select(problem => problem.Kind));
        Assert.Equal(unit.Version, (await project.KeyAsync("a")).Version);
    }

    [Fact]
    public async Task Queries_filter_and_progress_counts_alike()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync(
            "en",
            """{"LOGIN": {"USER": "User", "user_2": "100% sure"}, "login": "In", "c": "Street", "d": "Σοφός"}""");
        await project.ImportAsync("en", """{"e": "Other"}""", new() { Namespace = "admin" });
        await project.SetAsync("LOGIN.USER", German, "ÄRGER", TranslationState.Approved);
        await project.SetAsync("login", German, "Rein", TranslationState.Draft);
        await project.SetAsync("c", German, "Straße", TranslationState.Machine);
        await project.SetAsync("c", Russian, "Улица");
        await project.SetAsync("c", English, "Road");
        await project.EditAsync(new() { Id = (await project.KeyAsync("d")).Id, Tags = ["a_b", "greek"], Description = "Wise" });

        Assert.Equal(["LOGIN.USER"], await project.NamesAsync(new() { Search = "ärger" }));
        Assert.Empty(await project.NamesAsync(new() { Search = "ärger", Languages = [Russian] }));
        Assert.Equal(["d"], await project.NamesAsync(new() { Search = "ΣΟΦΌΣ" }));
        Assert.Equal(["d"], await project.NamesAsync(new() { Search = "wise" }));
        Assert.Equal(["LOGIN.user_2"], await project.NamesAsync(new() { Search = "%" }));
        Assert.Equal(["LOGIN.user_2"], await project.NamesAsync(new() { Search = "R_" }));
        Assert.Equal(["LOGIN.USER", "LOGIN.user_2"], await project.NamesAsync(new() { Prefix = "LOGIN" }));
        Assert.Equal(["e"], await project.NamesAsync(new() { Group = "admin" }));
        Assert.Equal(["d"], await project.NamesAsync(new() { Tag = "a_b" }));
        Assert.Empty(await project.NamesAsync(new() { Tag = "gree" }));
        Assert.Equal(["login", "c"], await project.NamesAsync(new() { States = [TranslationState.Draft, TranslationState.Machine] }));
        Assert.Equal(
            ["LOGIN.user_2", "d", "e"],
            await project.NamesAsync(new() { Languages = [German], States = [TranslationState.Missing] }));
        Assert.DoesNotContain("c", await project.NamesAsync(new() { Languages = [German, Russian], States = [TranslationState.Missing] }));
        Assert.Equal(["", "admin"], await project.ListNamespacesAsync());
        Assert.Equal(new LanguageProgress(German, 3, 1, 1, 0, 1, 1), (await project.GetProgressAsync())[1]);

        await project.SetAsync("d", German, "Weise");
        Assert.Equal(new LanguageProgress(German, 2, 1, 1, 1, 1, 1), (await project.GetProgressAsync())[1]);
    }

    [Fact]
    public async Task Progress_follows_every_kind_of_change_anywhere_in_a_large_project()
    {
        var project = await NewProjectAsync(settings => settings with { Languages = ["en", "de"] });
        await project.ImportAsync("en", $"{{{string.Join(',', Enumerable.Range(1, 999).Select(number => $"\"k{number}\": \"A\""))}}}");
        async Task ExpectAsync(LanguageProgress expected) => Assert.Equal(expected, (await project.GetProgressAsync())[1]);
        await ExpectAsync(new(German, 999, 0, 0, 0, 0, 0));

        await project.ImportAsync("de", """{"k1": "B", "k499": "B", "k500": "B", "k999": "B", "new": "B"}""");
        await ExpectAsync(new(German, 995, 0, 0, 5, 0, 0));
        await project.SetAsync("k500", English, "C");
        await ExpectAsync(new(German, 995, 0, 0, 5, 0, 1));
        await project.EditAsync(new() { Id = (await project.KeyAsync("k499")).Id, Delete = true });
        await ExpectAsync(new(German, 995, 0, 0, 4, 0, 1));
        await project.RevertAsync((await project.LastChangeAsync()).Id, new(), "admin");
        await ExpectAsync(new(German, 995, 0, 0, 5, 0, 1));
        await Store.SaveProjectAsync(project.Name, project.Settings with { Languages = ["en", "ru", "de"] }, "admin");
        await ExpectAsync(new(Russian, 1000, 0, 0, 0, 0, 0));
    }

    [Fact]
    public async Task Paging_gives_each_key_once_while_others_are_deleted()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("en", """{"a": "", "b": "", "c": "", "d": ""}""");

        var first = await project.QueryAsync(new() { Limit = 2 });
        await project.EditAsync(new() { Id = first.Items[0].Id, Delete = true });
        var second = await project.QueryAsync(new() { Limit = 2, After = first.Next });

        Assert.Equal(["a", "b", "c", "d"], first.Items.Concat(second.Items).Select(unit => unit.Key.Name));
        Assert.Null(second.Next);
        await RefusedAsync(StringStoreError.Invalid, () => project.QueryAsync(new() { After = "x" }));
    }

    [Fact]
    public async Task A_renamed_key_keeps_its_texts_and_cannot_take_a_name_in_use()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("de", """{"a": "Eins", "b": {"c": "Zwei"}}""");
        var id = (await project.KeyAsync("a")).Id;

        await project.EditAsync(new() { Id = id, Key = new(["b", "d"]) });
        var error = await RefusedAsync(StringStoreError.Conflict, () => project.EditAsync(new() { Id = id, Key = new("b.c") }));

        Assert.Equal("Zwei", error.Current[German].Text.Text);
        Assert.Equal("""{"b":{"d":"Eins","c":"Zwei"}}""", await JsonAsync(project, "de"));
    }

    [Fact]
    public async Task A_batch_with_one_bad_edit_changes_nothing()
    {
        var project = await NewProjectAsync();
        var seen = await project.EditAsync(new() { Key = new("a") });
        await project.SetAsync("a", Russian, "Один");

        KeyEdit[] edits = [new() { Key = new("b") }, new() { Id = seen.Id, Delete = true, ExpectedVersion = seen.Version }];
        await RefusedAsync(StringStoreError.VersionMismatch, () => project.EditKeysAsync(edits, "developer"));
        await RefusedAsync(
            StringStoreError.Conflict,
            () => project.EditKeysAsync([new() { Key = new("c") }, new() { Key = new("c") }], "developer"));

        Assert.Equal(["a"], await project.NamesAsync());
    }

    [Fact]
    public async Task Defaults_from_code_update_the_store_until_an_editor_overrides_them()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("en", """{"nested": {"a": "One"}, "b": "Two"}""");
        await project.ApplyDefaultsAsync([new("", new("nested.a"), "One"), new("", new("b"), "Two")], "app");
        await project.SetAsync("b", English, "Edited");

        CodeText[] defaults = [new("", new("nested.a"), "1"), new("", new("b"), "2"), new("", new("b"), "Zwei") { Language = German }];

        Assert.Equal(2, await project.ApplyDefaultsAsync(defaults, "app"));
        Assert.Equal("""{"nested":{"a":"1"},"b":"Edited"}""", await JsonAsync(project, "en"));
        Assert.Equal("Zwei", (await project.KeyAsync("b"))[German].Text.Text);
    }

    [Fact]
    public async Task An_older_deployment_undoes_neither_an_edit_nor_an_approval()
    {
        static CodeText[] Defaults(string a, string b) =>
            [new("", new("a"), a) { Language = German }, new("", new("b"), b) { Language = German }];
        var project = await NewProjectAsync();
        await project.ApplyDefaultsAsync(Defaults("A", "B"), "app");
        await project.SetAsync("a", German, "Edited");
        await project.ImportAsync(null, "key,de,state (de)\nb,B,approved\n", format: "csv");
        await project.ApplyDefaultsAsync(Defaults("Edited", "B"), "app");

        Assert.Equal(TranslationState.Approved, (await project.KeyAsync("b"))[German].State);
        Assert.Equal(0, await project.ApplyDefaultsAsync(Defaults("A", "Other"), "app"));
        Assert.Equal("""{"a":"Edited","b":"B"}""", await JsonAsync(project, "de"));
    }

    [Fact]
    public async Task A_template_does_not_replace_a_default_by_its_key()
    {
        var project = await NewProjectAsync();
        await project.ApplyDefaultsAsync([new("", new("cart.empty"), "Your cart is empty.")], "app");

        await project.ImportAsync(null, "msgid \"cart.empty\"\nmsgstr \"\"\n", format: "pot");

        Assert.Equal("Your cart is empty.", (await project.KeyAsync("cart.empty")).Source.Text);
    }

    [Fact]
    public async Task Missing_keys_are_collected_as_unpublished_drafts_up_to_the_cap()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("en", """{"known": "Yes", "file_one": "{{count}} file", "file_other": "{{count}} files"}""");
        string[] names = ["known", "file_few", "a", "a", "bad\0", "b", "c", "d"];

        Assert.Equal(3, await project.ReportMissingAsync([.. names.Select(name => new CodeText("", new(name), "Reported"))], "app"));
        Assert.Equal(["a", "b", "c"], await project.NamesAsync(new() { Tag = "missing" }));
        Assert.DoesNotContain("Reported", await JsonAsync(project, "en"));

        await project.ImportAsync("en", """{"a": "Found"}""");
        Assert.Equal(1, await project.ReportMissingAsync([new("", new("d")), new("", new("e"))], "app"));
    }

    public sealed class OnSqlite(SharedStores stores) : UnitTests(stores, DatabaseKind.Sqlite);

    public sealed class OnPostgreSql(SharedStores stores) : UnitTests(stores, DatabaseKind.PostgreSql);
}
