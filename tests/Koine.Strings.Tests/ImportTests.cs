namespace Koine.Strings.Tests;

public abstract class ImportTests(SharedStores stores, DatabaseKind kind) : StoreTests(stores, kind)
{
    [Theory]
    [InlineData(ImportConflict.Overwrite, """{"edited":"File","imported":"File","absent":"Alt","new":"File"}""")]
    [InlineData(ImportConflict.KeepEdited, """{"edited":"Hand","imported":"File","absent":"Alt","new":"File"}""")]
    [InlineData(ImportConflict.Keep, """{"edited":"Hand","imported":"Alt","absent":"Alt","new":"File"}""")]
    [InlineData(ImportConflict.Fail, """{"edited":"Hand","imported":"Alt","absent":"Alt"}""")]
    public async Task Conflicts_are_settled_as_asked_and_a_dry_run_foretells_it(ImportConflict choice, string expected)
    {
        const string File = """{"edited": "File", "imported": "File", "new": "File"}""";
        var project = await NewProjectAsync();
        await project.ImportAsync("de", """{"edited": "Alt", "imported": "Alt", "absent": "Alt"}""");
        await project.SetAsync("edited", German, "Hand");
        var last = await project.LastChangeAsync();

        var preview = await project.ImportAsync("de", File, new() { OnConflict = choice, DryRun = true });
        Assert.Equal(last.Id, (await project.LastChangeAsync()).Id);
        var report = await project.ImportAsync("de", File, new() { OnConflict = choice });

        Assert.Equal(expected, await JsonAsync(project, "de"));
        Assert.Equal(report.Differences, preview.Differences);
        Assert.Equal(("Hand", "File"), (report.Differences[0].Stored.Text, report.Differences[0].Imported.Text));
        Assert.Equal((false, choice != ImportConflict.Fail), (preview.IsApplied, report.IsApplied));
    }

    [Fact]
    public async Task An_import_held_to_its_preview_keeps_an_edit_made_since()
    {
        const string File = """{"a": "Datei"}""";
        var project = await NewProjectAsync();
        await project.ImportAsync("en", """{"a": "One"}""");
        var stale = await project.ImportAsync("de", File, new() { DryRun = true });
        await project.SetAsync("a", German, "Hand");

        var refused = await project.ImportAsync("de", File, new() { Previewed = stale.Differences });
        Assert.Equal((false, """{"a":"Hand"}"""), (refused.IsApplied, await JsonAsync(project, "de")));

        var applied = await project.ImportAsync("de", File, new() { Previewed = refused.Differences });
        Assert.Equal((true, """{"a":"Datei"}"""), (applied.IsApplied, await JsonAsync(project, "de")));
    }

    [Fact]
    public async Task Removal_takes_texts_for_a_translation_and_keys_for_the_source()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("en", """{"a": "One", "b": "Two"}""");
        await project.ImportAsync("de", """{"a": "Eins", "b": "Zwei"}""");
        await project.ImportAsync("en", """{"c": "Elsewhere"}""", new() { Namespace = "other" });

        await project.ImportAsync("de", """{"a": "Eins"}""", new() { RemoveAbsent = true });
        Assert.Equal("""{"a":"Eins","b":"Two"}""", await JsonAsync(project, "de"));
        await project.ImportAsync("en", """{"a": "One"}""", new() { RemoveAbsent = true });

        Assert.Equal(["a", "c"], await project.NamesAsync());
    }

    [Fact]
    public async Task An_import_that_fails_on_its_last_entry_changes_nothing()
    {
        var project = await NewProjectAsync();
        await project.EditAsync(new() { Key = new("short"), MaxLength = 3 });

        var error =
            await RefusedAsync(StringStoreError.Invalid, () => project.ImportAsync("de", "{\"a\": \"Eins\",\n\"short\": \"Zu lang\"}"));

        Assert.StartsWith("Line 2: the de text of 'short' has 7 characters", error.Message);
        Assert.Equal(["short"], await project.NamesAsync());
    }

    [Fact]
    public async Task Empty_strings_drafts_and_absent_forms_never_replace_finished_text()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("de", """{"a": "Eins", "n_zero": "keine", "n_one": "{{count}} Ding", "n_other": "{{count}} Dinge"}""");

        await project.ImportAsync("de", """{"a": "", "n_one": "{{count}} Sache", "n_other": ""}""");
        var report =
            await project.ImportAsync("de", "#, fuzzy\nmsgid \"a\"\nmsgstr \"Vielleicht\"\n", new() { TranslationsOnly = true }, "po");

        Assert.Equal(ImportOutcome.Kept, Assert.Single(report.Differences).Outcome);
        Assert.Equal(
            """{"a":"Eins","n_zero":"keine","n_one":"{{count}} Sache","n_other":"{{count}} Dinge"}""",
            await JsonAsync(project, "de"));
    }

    [Fact]
    public async Task A_freshly_extracted_file_of_empty_strings_blanks_no_source_text()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("en", """{"a": "One"}""");

        await project.ImportAsync("en", """{"a": "", "b": ""}""");

        Assert.Equal("""{"a":"One","b":""}""", await JsonAsync(project, "en"));
        Assert.Equal(["b"], await project.NamesAsync(new() { Languages = [English], States = [TranslationState.Missing] }));
    }

    [Fact]
    public async Task Removal_spares_a_key_that_any_of_the_catalogs_has()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("ru", """{"a": "Один", "b": "Два", "c": "Три"}""");

        Catalog[] catalogs = [.. Parse("en", """{"a": "One"}"""), .. Parse("de", """{"b": "Zwei"}""")];
        await project.ImportAsync(catalogs, new() { RemoveAbsent = true }, "importer");

        Assert.Equal("""{"a":"Один","b":"Два"}""", await JsonAsync(project, "ru"));
    }

    [Fact]
    public async Task A_value_that_would_break_a_bundle_is_refused()
    {
        var project = await NewProjectAsync();
        var catalog = new Catalog { Language = German, Literals = { new CatalogLiteral(new("size"), "1, \"x\"", null) } };

        await RefusedAsync(StringStoreError.Invalid, () => project.ImportAsync([catalog], new(), "importer"));
    }

    [Fact]
    public async Task Importing_the_same_file_again_keeps_approvals_and_outdated_marks()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("en", """{"a": "One"}""");
        await project.SetAsync("a", German, "Eins", TranslationState.Approved);
        var before = await project.SetAsync("a", English, "Uno");

        var report = await project.ImportAsync("de", """{"a": "Eins"}""");

        Assert.Equal((null, 1), (report.Batch, report.Unchanged));
        Assert.Equal(before[German], (await project.KeyAsync("a"))[German]);
    }

    [Fact]
    public async Task A_file_made_from_an_older_source_is_flagged_and_does_not_bring_that_source_back()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("en", """{"menu": {"a": "One", "b": "Two"}}""");
        var sent = await project.ExportAsync("de", "po");
        await project.SetAsync("menu.a", English, "Uno");

        var returned = sent.Replace("\"One\"\nmsgstr \"\"", "\"One\"\nmsgstr \"Eins\"")
            .Replace("\"Two\"\nmsgstr \"\"", "\"Two\"\nmsgstr \"Zwei\"");
        var report = await project.ImportAsync("de", returned, format: "po");

        Assert.Contains("outdated ('menu.a')", Assert.Single(report.Diagnostics).Message);
        Assert.Equal(["menu.a"], await project.NamesAsync(new() { OutdatedOnly = true }));
        Assert.Equal("Uno", (await project.KeyAsync("menu.a")).Source.Text);

        // The export marks it for the translator, who confirms it by taking the mark off.
        var marked = await project.ExportAsync("de", "po");
        await project.ImportAsync("de", marked, format: "po");
        Assert.Equal(["menu.a"], await project.NamesAsync(new() { OutdatedOnly = true }));
        await project.ImportAsync("de", marked.Replace("#, fuzzy\n", ""), format: "po");
        Assert.Empty(await project.NamesAsync(new() { OutdatedOnly = true }));
    }

    [Fact]
    public async Task A_translators_file_changes_no_key()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("en", """{"a": "One"}""");

        var report = await project.ImportAsync(null, "key,en,de\na,Changed,Eins\nb,New,Neu\n", new() { TranslationsOnly = true }, "csv");

        Assert.Equal("""{"a":"One"}""", await JsonAsync(project, "en"));
        Assert.Equal("""{"a":"Eins"}""", await JsonAsync(project, "de"));
        Assert.Contains(report.Diagnostics, warning => warning.Message.Contains("('b')"));
    }

    [Fact]
    public async Task An_edited_source_text_outlives_its_template_and_the_msgid_outlives_the_edit()
    {
        const string Template = "msgid \"Hello\"\nmsgstr \"\"\n";
        var project = await NewProjectAsync();
        await project.ImportAsync(null, Template, format: "pot");
        await project.SetAsync("Hello", English, "Hi there");
        await project.SetAsync("Hello", German, "Hallo");

        await project.ImportAsync(null, Template, format: "pot");

        Assert.Equal("""{"Hello":"Hi there"}""", await JsonAsync(project, "en"));
        Assert.EndsWith("\n\nmsgid \"Hello\"\nmsgstr \"Hallo\"\n", await project.ExportAsync("de", "po"));
    }

    [Fact]
    public async Task A_flat_name_finds_a_nested_key_but_a_file_may_have_both()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("en", """{"a": {"b": "Nested"}, "c": {"d": "Nested"}, "c.d": "Flat"}""");

        await project.ImportAsync("de", """{"a.b": "Eins", "c.d": "Flach", "c": {"d": "Tief"}}""");

        Assert.Equal("""{"a":{"b":"Eins"},"c":{"d":"Tief"},"c.d":"Flach"}""", await JsonAsync(project, "de"));
    }

    [Fact]
    public async Task Files_agree_with_the_store_on_what_is_a_plural()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync(
            "en",
            """{"n_one": "{{count}} thing", "n_other": "{{count}} things", "pick_one": "A", "pick_two": "B", "pick_other": "C"}""");

        await project.ImportAsync("de", """{"n_one": "ein Ding", "pick_one": "Erstes", "pick_other": "Anderes"}""");

        Assert.Equal(["n", "pick_one", "pick_two", "pick_other"], await project.NamesAsync());
        Assert.Equal("ein Ding", (await project.KeyAsync("n"))[German].Text.Plurals[PluralCategory.One]);
        Assert.Equal("Anderes", (await project.KeyAsync("pick_other"))[German].Text.Text);
    }

    [Fact]
    public async Task A_key_longer_than_any_index_allows_is_stored()
    {
        var project = await NewProjectAsync();
        var name = string.Concat(Enumerable.Range(0, 500).Select(_ => Guid.NewGuid().ToString("N")));

        await project.ImportAsync("de", $"msgid \"{name}\"\nmsgstr \"Lang\"\n", format: "po");

        Assert.Equal("Lang", (await project.KeyAsync(name))[German].Text.Text);
    }

    public sealed class OnSqlite(SharedStores stores) : ImportTests(stores, DatabaseKind.Sqlite);

    public sealed class OnPostgreSql(SharedStores stores) : ImportTests(stores, DatabaseKind.PostgreSql);
}
