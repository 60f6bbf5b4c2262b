namespace Koine.EntityFrameworkCore.Tests.Contract;

public abstract partial class ContractTests
{
    [Fact]
    public async Task Fill_gives_a_language_the_original_where_it_has_none_in_batches_and_only_once()
    {
        Change("fr", db => db.Add(new Country { Code = "CH", Name = "Suisse" }));
        var progress = new List<MaintenanceProgress>();
        var options = new MaintenanceOptions { BatchSize = 4, EntityTypes = ["country"] };

        var dry = await Maintain(options with { DryRun = true }).FillAsync("de");
        Assert.Equal("en=Nauru", StoredNames("NR"));
        var real = await Maintain(options with { Progress = new Recorder(progress) }).FillAsync("de");
        var again = await Maintain(options).FillAsync("de");

        Assert.Equal([new MaintenanceResult("Countries", 3, 0)], real);
        Assert.Equal(real, dry);
        Assert.Equal(0, again.Single().Changed);
        Assert.Equal([new("Countries", 4, 6), new("Countries", 6, 6)], progress);
        Assert.Equal(("en=Nauru de=Nauru", "fr=Suisse", "Österreich"), (StoredNames("NR"), StoredNames("CH"), NameOf("AT", "de")));
        Assert.Equal(1, Open().Cities.MissingTranslation("de").Count());
    }

    [Fact]
    public async Task Copy_replaces_no_text_unless_told_to()
    {
        Change("fr", db => db.Add(new Country { Code = "CH", Name = "Suisse" }).SetTranslation(c => c.Name, "de", "Schweiz"));
        var countries = new MaintenanceOptions { EntityTypes = ["Country"] };

        Assert.Equal([new MaintenanceResult("Countries", 1, 3)], await Maintain(countries).CopyAsync("de", "fr"));
        Assert.Equal(("Autriche", "Polen"), (NameOf("AT", "fr"), NameOf("PL", "fr")));

        await Maintain(countries with { Overwrite = true }).CopyAsync("de", "fr");
        Assert.Equal(("Österreich", "de=Schweiz fr=Schweiz", "Schweiz"), (NameOf("AT", "fr"), StoredNames("CH"), OriginalColumn("CH")));

        await Maintain(countries).CopyAsync("de", "en");
        Assert.Equal(("Austria", "en=Schweiz de=Schweiz fr=Schweiz"), (OriginalColumn("AT"), StoredNames("CH")));
    }

    [Fact]
    public async Task Rename_moves_a_language_with_all_that_hangs_on_it_and_Remove_deletes_one()
    {
        AddChair();
        Change("sv", db => db.Add(new Country { Code = "NO", Name = "Norge" }));
        Change(
            "sv",
            db => db.Entry(db.Products.Single()).SetVisible("sv", false).SetTranslation(p => p.Attributes, "sv", By("color", "röd")));
        Change("cs", db => Austria(db).Name = "Rakousko");

        var renamed = await Maintain().RenameAsync("sv", "cs");
        await Maintain().RemoveAsync("fr");

        Assert.Equal(new MaintenanceResult("Countries", 3, 1), renamed.Single(result => result.Table == "Countries"));
        Assert.Equal("en=Austria de=Österreich sv=Österrike cs=Rakousko", StoredNames("AT"));
        Assert.Equal(("en=Poland de=Polen cs=Polen", "cs=Norge"), (StoredNames("PL"), StoredNames("NO")));
        Assert.Equal("en de fr fr-CA sv", VisibleIn());
        Assert.Equal("röd", Open("cs").Products.IncludingHidden().Single().Attributes["color"]);
        await Assert.ThrowsAsync<ArgumentException>(() => Maintain().RemoveAsync("en"));
    }

    [Fact]
    public async Task Another_spelling_of_a_language_is_not_that_language()
    {
        await Maintain().RenameAsync("fr_CA", "fr-CA");
        await Maintain().RemoveAsync("fr_CA");

        Assert.Equal("en=Belize fr=Belize fr-CA=Bélize", StoredNames("BZ"));
    }

    [Fact]
    public async Task A_dump_keeps_a_borrowed_text_that_the_default_language_does_not_show()
    {
        Change("de", db => db.Add(new Notice { Title = "Titel" }));

        await Maintain().LoadFixtureAsync(new MemoryStream(await DumpAsync(FixtureStyle.TranslationsObject)));

        Assert.Equal("Titel", Open().Database.SqlQuery<string>($"""SELECT "Title" AS "Value" FROM "Notices" """).Single());
        Assert.Equal(1, Open().Notices.MissingTranslation("en").Count());
    }

    [Fact]
    public async Task Check_finds_nothing_in_a_sound_database_and_its_SQL_mends_what_it_finds()
    {
        Change("de", db => db.Add(new Country { Code = "CH", Name = "Schweiz" }));
        Assert.Empty(await Maintain().CheckAsync());
        var db = Open();
        db.Database.ExecuteSql(
            $"""UPDATE "Countries" SET "Name" = 'Switzerland' WHERE "Code" = 'CH'; DROP INDEX "UX_Articles_Slug_default" """);

        var findings = await Maintain().CheckAsync();

        Assert.Equal(["Articles", "Countries"], findings.Select(finding => finding.Table));
        findings.ToList().ForEach(finding => Scripts.Run(db, finding.Sql));
        Assert.Empty(await Maintain().CheckAsync());
        Assert.Equal("en=Switzerland de=Schweiz", StoredNames("CH"));
    }

    [Theory]
    [InlineData(FixtureStyle.TranslationsObject)]
    [InlineData(FixtureStyle.Suffixes)]
    public async Task A_dump_loads_into_an_empty_database_unchanged_and_again_without_effect(FixtureStyle style)
    {
        AddShop();
        AddChair();
        Change("de", db =>
        {
            var chair = db.Products.Include(p => p.Tags).Single();
            (chair.Price, chair.Attributes["color"], chair.Tags) = (0, "rot", [new Tag { Name = "Neu" }]);
            db.Entry(chair).SetVisible("fr", false);
            db.AddRange(
                new Country { Code = "CH", Name = "Schweiz", Motto = "Einer" },
                new Dog { Name = "Hund" },
                new Comic { Title = "Heft" });
        });
        var dump = await DumpAsync(style);
        _world.Empty(Open());

        var dry = await Maintain(new() { DryRun = true }).LoadFixtureAsync(new MemoryStream(dump));
        Assert.Empty(Open().Countries);
        var loaded = await Maintain(new() { BatchSize = 4 }).LoadFixtureAsync(new MemoryStream(dump));
        var again = await Maintain().LoadFixtureAsync(new MemoryStream(dump));

        Assert.Equal(System.Text.Encoding.UTF8.GetString(dump), System.Text.Encoding.UTF8.GetString(await DumpAsync(style)));
        Assert.Equal(dry, loaded);
        Assert.All(again, result => Assert.Equal(0, result.Changed));
        Assert.Equal(("de=Schweiz", "Neu", "Sale Wood", "en de sv cs"), (StoredNames("CH"), TagsIn("de"), TagsIn("en"), VisibleIn()));
        Assert.Equal("Laden Wien Gut Hallo Rabatt", Describe(Open("de").Shops.Single()));
    }

    private TranslationMaintenance Maintain(MaintenanceOptions? options = null) => new(Open("fr"), options);

    private async Task<byte[]> DumpAsync(FixtureStyle style)
    {
        using var output = new MemoryStream();
        await Maintain(new() { BatchSize = 3 }).DumpFixtureAsync(output, style);
        return output.ToArray();
    }

    private sealed class Recorder(List<MaintenanceProgress> reports) : IProgress<MaintenanceProgress>
    {
        public void Report(MaintenanceProgress value) => reports.Add(value);
    }
}
