namespace Koine.EntityFrameworkCore.Tests.Content;

public abstract partial class ContentTests
{
    [Fact]
    public async Task Existing_rows_are_units_with_their_missing_languages()
    {
        var units = (await Countries.QueryAsync(new UnitQuery(), Token)).Items;

        Assert.Equal(["1/Name", "1/Motto", "2/Name", "3/Name"], units.Select(unit => unit.Id));
        Assert.Equal(("Austria", "1", 30), (units[0].Source.Text, units[0].Group, units[0].MaxLength));
        Assert.Equal(("Autriche", TranslationState.Translated), (units[0][Fr].Text.Text, units[0][Fr].State));
        Assert.Equal(UnitTranslation.Missing, units[0][FrCa]);
        Assert.Equal(new LanguageProgress(De, 2, 0, 0, 2, 0, 0), await ProgressAsync(Countries, De));
        Assert.Equal(new LanguageProgress(En, 0, 0, 0, 4, 0, 0), await ProgressAsync(Countries, En));
        Assert.Equal("1/Motto 3/Name", await IdsAsync(Countries, new UnitQuery { Languages = [De], States = [TranslationState.Missing] }));
    }

    [Fact]
    public async Task Units_are_filtered_and_paged()
    {
        var source = Countries;
        var paged = new List<string>();
        for (var query = new UnitQuery { Limit = 1 }; query is not null;)
        {
            var page = await source.QueryAsync(query, Token);
            paged.Add(Assert.Single(page.Items).Id);
            query = page.Next is null ? null : query with { After = page.Next };
        }

        Assert.Equal(["1/Name", "1/Motto", "2/Name", "3/Name"], paged);
        Assert.Equal("1/Name", await IdsAsync(source, new UnitQuery { Search = "öSTER" }));
        Assert.Equal("", await IdsAsync(source, new UnitQuery { Search = "öster", Languages = [Fr] }));
        Assert.Equal("", await IdsAsync(source, new UnitQuery { Search = "%" }));
        Assert.Equal("", await IdsAsync(source, new UnitQuery { Search = "a\0" }));
        Assert.Equal("1/Name 1/Motto", await IdsAsync(source, new UnitQuery { Group = "1" }));
        Assert.Equal("1/Motto", await IdsAsync(source, new UnitQuery { Tag = "Motto" }));
        Assert.Equal("2/Name", await IdsAsync(source, new UnitQuery { Prefix = "2/" }));
        Assert.Equal("3/Name", await IdsAsync(source, new UnitQuery { Name = "3/Name" }));
        Assert.Equal("3/Motto", await IdsAsync(source, new UnitQuery { Ids = ["3/Motto", "x/Name", "3/Code", "9/Name", ""] }));
        await Assert.ThrowsAsync<ArgumentException>(() => source.QueryAsync(new UnitQuery { After = "x" }, Token));
    }

    [Fact]
    public async Task States_and_history_are_saved_with_the_text_and_stay_off_the_read_path()
    {
        await WriteAsync(
            Countries,
            new UnitEdit("3/Name", De, "Polen") { State = TranslationState.Machine },
            new UnitEdit("1/Name", De, "Österreich") { State = TranslationState.Approved },
            new UnitEdit("1/Motto", De, "") { State = TranslationState.Draft },
            new UnitEdit("2/Name", De, null));

        var statements = Sql.During(() => Assert.Equal(("Polen", "Germany"), (NameOf(3, "de"), NameOf(2, "de"))));
        Assert.DoesNotContain(statements, sql => sql.Contains("KoineContent"));
        Assert.Equal(new LanguageProgress(De, 1, 1, 1, 0, 1, 0), await ProgressAsync(Countries, De));
        Assert.Equal("3/Name", await IdsAsync(Countries, new UnitQuery { States = [TranslationState.Machine] }));

        var removal = (await HistoryAsync(Countries))[0];
        Assert.Equal(("2/Name", "ann", "Deutschland"), (removal.UnitId, removal.Actor, removal.Before.Text.Text));
        await WriteAsync(Countries, removal.ToRevert());
        Assert.Equal("Deutschland", NameOf(2, "de"));
        var first = await Countries.GetHistoryAsync(new HistoryQuery { Limit = 3, Language = De }, Token);
        var rest = await Countries.GetHistoryAsync(new HistoryQuery { After = first.Next }, Token);
        Assert.Equal(["1/Name", "3/Name"], rest.Items.Select(change => change.UnitId));

        // A text that the application replaces is no longer the machine's.
        Change("de", db => db.Countries.Single(c => c.Id == 3).Name = "Republik Polen");
        Assert.Equal(TranslationState.Translated, (await UnitAsync(Countries, "3/Name"))[De].State);
        Assert.Equal(0, (await ProgressAsync(Countries, De)).Machine);
    }

    [Fact]
    public async Task A_source_changed_by_plain_SQL_makes_translations_outdated_whoever_wrote_them()
    {
        await WriteAsync(Countries, new UnitEdit("1/Name", De, "Österreich") { State = TranslationState.Approved });
        var before = await UnitAsync(Countries, "1/Name");

        Execute("""UPDATE "Countries" SET "Name" = 'Republic of Austria' WHERE "Id" = 1""");

        var unit = await UnitAsync(Countries, "1/Name");
        Assert.Equal((true, true, TranslationState.Approved), (unit.IsOutdated(De), unit.IsOutdated(Fr), unit[De].State));
        Assert.Equal(before[Fr].Version, unit[Fr].Version);
        Assert.Equal("1/Name", await IdsAsync(Countries, new UnitQuery { OutdatedOnly = true, Languages = [Fr] }));
        Assert.Equal(new LanguageProgress(Fr, 3, 0, 0, 1, 0, 1), await ProgressAsync(Countries, Fr));

        await WriteAsync(Countries, new UnitEdit("1/Name", De, "Österreich"));
        Execute("""UPDATE "Countries" SET "Name" = 'Austria' WHERE "Id" = 1""");
        unit = await UnitAsync(Countries, "1/Name");
        Assert.Equal((true, false), (unit.IsOutdated(De), unit.IsOutdated(Fr)));
    }

    [Fact]
    public async Task An_outdated_text_keeps_its_source_until_the_application_or_anyone_replaces_it()
    {
        await WriteAsync(Countries, new UnitEdit("1/Name", De, "Österreich") { State = TranslationState.Approved });
        Execute("""UPDATE "Countries" SET "Name" = 'Republic of Austria' WHERE "Id" = 1""");
        var outdated = (await UnitAsync(Countries, "1/Name"))[De];
        var sentBack = new UnitEdit("1/Name", De, outdated.Text)
        {
            State = TranslationState.Draft,
            SourceFingerprint = outdated.SourceFingerprint,
        };

        var unit = Assert.Single(await WriteAsync(Countries, sentBack));
        Assert.Equal(("Austria", "Austria"), (unit[De].EarlierSource.Text, unit[Fr].EarlierSource.Text));

        Change("de", db => db.Countries.Single(c => c.Id == 1).Name = "Republik Österreich");
        unit = await UnitAsync(Countries, "1/Name");
        Assert.Equal((TranslationState.Translated, false, null), (unit[De].State, unit.IsOutdated(De), unit[De].EarlierSource));
        Assert.Equal(new LanguageProgress(De, 2, 0, 0, 2, 0, 0), await ProgressAsync(Countries, De));

        Execute("""UPDATE "Countries" SET "Name" = 'Austria (Republic)' WHERE "Id" = 1""");
        unit = await UnitAsync(Countries, "1/Name");
        Assert.Equal(("Republic of Austria", "Austria"), (unit[De].EarlierSource.Text, unit[Fr].EarlierSource.Text));
        Assert.Equal(new LanguageProgress(De, 2, 0, 0, 2, 0, 1), await ProgressAsync(Countries, De));
    }

    [Fact]
    public async Task Only_translations_older_than_the_source_are_outdated()
    {
        Change("en", db => db.Entry(db.Countries.Single(c => c.Id == 1))
            .SetTranslation(c => c.Name, "en", "Republic of Austria")
            .SetTranslation(c => c.Name, "de", "Republik Österreich"));
        var unit = await UnitAsync(Countries, "1/Name");
        Assert.Equal((false, true), (unit.IsOutdated(De), unit.IsOutdated(Fr)));

        // A translator who saw an earlier source text says so.
        await WriteAsync(Countries, new UnitEdit("3/Name", De, "Lechien") { SourceFingerprint = new UnitText("Lechia").Fingerprint });
        var outdated = new UnitQuery { OutdatedOnly = true, Languages = [De] };
        Assert.Equal("3/Name", await IdsAsync(Countries, outdated));
        await WriteAsync(Countries, new UnitEdit("3/Name", En, "Lechia"), new UnitEdit("2/Name", En, "West Germany"));
        Assert.Equal("2/Name", await IdsAsync(Countries, outdated));
    }

    [Fact]
    public async Task A_row_created_in_German_lacks_its_source_and_supplying_one_outdates_nothing()
    {
        Change("de", db => db.Add(new Country { Id = 4, Code = "CH", Name = "Schweitz" }));
        await WriteAsync(Countries, new UnitEdit("4/Name", De, "Schweiz"));
        Assert.Equal("4/Name", await IdsAsync(Countries, new UnitQuery { Languages = [En], States = [TranslationState.Missing] }));
        Assert.Equal("Schweiz", NameOf(4, "fr"));
        Assert.Equal(new LanguageProgress(En, 1, 0, 0, 4, 0, 0), await ProgressAsync(Countries, En));

        var unit = Assert.Single(await WriteAsync(Countries, new UnitEdit("4/Name", En, "Switzerland")));

        Assert.Equal(("Switzerland", "Schweiz", false), (unit.Source.Text, unit[De].Text.Text, unit.IsOutdated(De)));
    }

    [Fact]
    public async Task Of_several_people_who_edit_one_text_at_once_one_wins_and_the_others_see_that_text()
    {
        var seen = (await UnitAsync(Countries, "1/Name"))[De].Version;
        var writers = Enumerable.Range(0, 4).Select(_ => Countries).ToList();

        var results = await Task.WhenAll(writers.Select((source, number) =>
            Task.Run(() => source.WriteAsync([new UnitEdit("1/Name", De, $"Text {number}") { ExpectedVersion = seen }], "ann", Token))));

        var winner = Assert.Single(results, result => result.IsSaved).Units[0][De].Text.Text;
        Assert.Equal(winner, NameOf(1, "de"));
        Assert.All(
            results.SelectMany(result => result.Problems),
            problem => Assert.Equal((UnitProblemKind.Conflict, winner), (problem.Kind, problem.Current[De].Text.Text)));
        Assert.Single(await HistoryAsync(Countries));
    }

    [Fact]
    public async Task One_refused_edit_saves_none()
    {
        UnitEdit[] edits =
        [
            new("3/Name", De, "Polen"),
            new("1/Name", De, "Maschine") { State = TranslationState.Machine },
            new("1/Name", Fr, string.Concat(Enumerable.Repeat("e\u0301", 20))),
            new("1/Motto", Fr, "a\0b"),
            new("2/Name", En, null),
            new("2/Name", Language.Parse("it"), "Germania"),
            new("9/Name", De, "Nirgends"),
        ];

        var result = await Countries.WriteAsync(edits, "ann", Token);

        Assert.Equal(edits[1..], result.Problems.Select(problem => problem.Edit));
        Assert.Equal(
            "Conflict Invalid Invalid Invalid Invalid NotFound",
            string.Join(' ', result.Problems.Select(problem => problem.Kind)));
        Assert.Equal("Poland", NameOf(3, "de"));
        Assert.Empty(await HistoryAsync(Countries));
    }

    [Fact]
    public async Task A_text_is_not_saved_if_its_history_cannot_be()
    {
        Execute("""ALTER TABLE "KoineContentChanges" RENAME TO "Elsewhere" """);
        try
        {
            await Assert.ThrowsAnyAsync<System.Data.Common.DbException>(() => WriteAsync(Countries, new UnitEdit("1/Name", De, "Neu")));
        }
        finally
        {
            Execute("""ALTER TABLE "Elsewhere" RENAME TO "KoineContentChanges" """);
        }

        Assert.Equal("Österreich", NameOf(1, "de"));
    }

    [Fact]
    public async Task A_duplicate_of_a_unique_value_is_a_problem_and_leaves_the_context_clean()
    {
        Change("en", db => db.AddRange(new Article { Id = 1, Title = "A", Slug = "a" }, new Article { Id = 2, Title = "B", Slug = "b" }));
        var db = Open();
        var source = db.GetRecordSource<Article>();
        await WriteAsync(source, new UnitEdit("1/Slug", De, "eins"));

        var result = await source.WriteAsync([new UnitEdit("2/Title", De, "Zwei"), new UnitEdit("2/Slug", De, "eins")], "ann", Token);

        Assert.Equal("2/Slug", Assert.Single(result.Problems).Edit.UnitId);
        Assert.Contains("unique", result.Problems[0].Message);
        Assert.Empty(db.ChangeTracker.Entries());
        Assert.Null((await UnitAsync(source, "2/Title"))[De].Text);
    }

    [Fact]
    public async Task The_hosts_filters_hold_in_every_operation()
    {
        const string Id = "a/b, 'c' {0}";
        Change(
            "en",
            db =>
                db.AddRange(
                    new Memo { Id = Id, Tenant = "ours", Title = "Ours" },
                    new Memo { Id = "x", Tenant = "theirs", Title = "Theirs" }));
        var theirs = Open();
        theirs.Tenant = "theirs";
        await WriteAsync(theirs.GetRecordSource<Memo>(), new UnitEdit("x/Title", De, "Ihres") { State = TranslationState.Draft });
        var source = Open().GetRecordSource<Memo>();
        await WriteAsync(source, new UnitEdit($"{Id}/Title", De, "Unseres"));

        Assert.Equal($"{Id}/Title", await IdsAsync(source, new UnitQuery()));
        Assert.Equal(new LanguageProgress(De, 0, 0, 0, 1, 0, 0), await ProgressAsync(source, De));
        Assert.Equal($"{Id}/Title", Assert.Single(await HistoryAsync(source)).UnitId);
        Assert.Empty(await HistoryAsync(source, "x/Title"));
        Assert.Null(await source.GetRecordAsync("x", Token));
        Assert.Equal(Id, Assert.Single((await source.ListRecordsAsync(new RecordQuery(), Token)).Items).Id);
        var refused = await source.WriteAsync([new UnitEdit("x/Title", De, "Meins")], "ann", Token);
        Assert.Equal(UnitProblemKind.NotFound, Assert.Single(refused.Problems).Kind);
    }

    [Fact]
    public async Task Writing_keeps_what_the_host_tracks_and_never_saves_its_unsaved_changes()
    {
        Change("en", db => db.Add(new City { Name = "Munich", CountryId = 2 }));
        var db = Open("de");
        var austria = db.Countries.Single(c => c.Id == 1);
        var munich = db.Cities.Single();
        var source = db.GetRecordSource<Country>();

        await WriteAsync(source, new UnitEdit("1/Name", De, "Republik Österreich"), new UnitEdit("2/Name", En, "Germania"));

        Assert.Equal([austria, munich], db.ChangeTracker.Entries().Select(entry => entry.Entity).OrderBy(entity => entity is City));
        Assert.Equal(("Republik Österreich", "Austria", "Germania"), (austria.Name, NameOf(1, "en"), NameOf(2, "en")));
        austria.Population = 10;
        await Assert.ThrowsAsync<InvalidOperationException>(() => WriteAsync(source, new UnitEdit("2/Name", De, "BRD")));
        Assert.Equal(EntityState.Modified, db.Entry(austria).State);
    }

    [Fact]
    public async Task Every_kind_of_mapping_is_a_source_with_no_code_of_its_own()
    {
        var book = new Guid("0a000000-0000-0000-0000-00000000000b");
        Change("en", db => db.AddRange(
            new OrderLine { Order = "A,~1", Number = 2, Text = "line" },
            new Shop { Id = 1, Name = "shop", Address = new() { City = "city" }, Offers = [new() { Id = 5, Title = "offer" }] },
            new Museum { Id = 1, Name = "museum", Story = "story" },
            new Animal { Id = 1, Name = "animal" },
            new Dog { Id = 2, Name = "dog", Trick = "trick" },
            new Car { Id = 1, Name = "car", Trim = "trim" },
            new Comic { Id = book, Title = "comic", Hero = "hero" }));
        var expected = new Dictionary<string, string>
        {
            ["content/OrderLine"] = "A~1~01,2/Text",
            ["content/Shop"] = "1/Name 1/Address.City 1/Slogan.Text",
            ["content/Shop.Offers"] = "1,5/Title",
            ["content/Museum"] = "1/Name 1/Story",
            ["content/Animal"] = "1/Name 2/Name 2/Dog:Trick",
            ["content/Vehicle"] = "1/Name 1/Car:Trim",
            ["content/Work"] = $"{book}/Title {book}/Comic:Hero",
        };

        foreach (var (id, unitIds) in expected)
        {
            var source = Open().GetContentSources().Single(source => source.Id == id);
            Assert.Equal(unitIds, await IdsAsync(source, new UnitQuery()));
            var ids = unitIds.Split(' ');
            await WriteAsync(source, [.. ids.Select(unit => new UnitEdit(unit, De, $"de {unit}") { State = TranslationState.Draft })]);
            var units = await WriteAsync(source, [.. ids.Select(unit => new UnitEdit(unit, En, $"en {unit}"))]);

            Assert.Equal(ids.Select(unit => $"en {unit}|de {unit}"), units.Select(unit => $"{unit.Source}|{unit[De].Text}"));
            Assert.Equal(new LanguageProgress(De, 0, ids.Length, 0, 0, 0, ids.Length), await ProgressAsync(source, De));
            Assert.Equal(unitIds, await IdsAsync(source, new UnitQuery { States = [TranslationState.Draft], OutdatedOnly = true }));
            Assert.Equal(2 * ids.Length, (await HistoryAsync(source)).Count);
        }

        var absent = await Open().GetRecordSource<Dog>().WriteAsync([new UnitEdit("1/Dog:Trick", De, "Sitz")], "ann", Token);
        Assert.Equal(UnitProblemKind.NotFound, Assert.Single(absent.Problems).Kind);
        var shop = await Open().GetRecordSource<Shop>().GetRecordAsync("1", Token);
        Assert.Equal(["Name", "Address.City", "Slogan.Text"], shop.Fields.Select(field => field.Name));
        Assert.Equal("1,5", Assert.Single(Assert.Single(shop.Children).Records).Id);
    }
}
