namespace Koine.EntityFrameworkCore.Tests.Contract;

public abstract partial class ContractTests
{
    [Fact]
    public void A_row_created_in_German_is_German_shows_everywhere_and_lacks_the_default()
    {
        var db = Open();
        using (new LanguageScope("de"))
        {
            db.Add(new Country { Code = "CH", Name = "Schweiz" });
        }

        db.SaveChanges();

        var english = Open("en");
        var entry = english.Entry(english.Countries.Single(c => c.Code == "CH"));
        Assert.Equal(("Schweiz", "Schweiz", "Schweiz"), (entry.Entity.Name, NameOf("CH", "fr"), OriginalColumn("CH")));
        Assert.Equal("de=Schweiz", StoredNames("CH"));
        Assert.Equal("de", entry.GetOriginalLanguage(c => c.Name).Tag);
        Assert.Equal(["CH"], english.Countries.MissingTranslation("en").Select(c => c.Code));
    }

    [Fact]
    public void The_last_resort_follows_its_language_until_the_default_arrives()
    {
        Change("de", db => db.Add(new Country { Code = "CH", Name = "Schwiez" }));
        Change("de", db => Switzerland(db).Name = "Schweiz");
        Change("fr", db => Switzerland(db).Name = "Suisse");
        Change("en", db => db.Update(Switzerland(db)));
        Assert.Equal(("Schweiz", "de=Schweiz fr=Suisse"), (NameOf("CH", "sv"), StoredNames("CH")));

        var stale = Open("de");
        Switzerland(stale).Name = "Die Schweiz";
        Change("en", db => Switzerland(db).Name = "Switzerland");
        stale.SaveChanges();

        Assert.Equal("en=Switzerland de=Die Schweiz fr=Suisse", StoredNames("CH"));
    }

    [Fact]
    public void The_default_may_be_given_the_very_text_it_borrowed()
    {
        Change("de", db => db.Add(new Country { Code = "CH", Name = "Helvetia" }));
        Change("en", db => db.Entry(Switzerland(db)).SetTranslation(c => c.Name, "en", "Helvetia"));
        Change("de", db => Switzerland(db).Name = "Schweiz");

        Assert.Equal("en=Helvetia de=Schweiz", StoredNames("CH"));
    }

    [Fact]
    public void Text_that_plain_SQL_puts_into_the_original_column_is_the_default_language()
    {
        Change("de", db => db.Add(new Country { Code = "CH", Name = "Schwiez" }));

        Open().Database.ExecuteSql($"""UPDATE "Countries" SET "Name" = 'Switzerland' WHERE "Code" = 'CH'""");
        Change("de", db => Switzerland(db).Name = "Schweiz");

        Assert.Equal("en=Switzerland de=Schweiz", StoredNames("CH"));
    }

    [Fact]
    public void Removing_the_only_text_keeps_it_where_the_column_needs_one()
    {
        Change("de", db => db.Add(new Country { Code = "CH", Name = "Schweiz", Motto = "Einer für alle" }));

        Change("de", db => db.Entry(Switzerland(db)).RemoveTranslation(c => c.Name, "de").RemoveTranslation(c => c.Motto, "de"));

        var left = Switzerland(Open("de"));
        Assert.Equal(("Schweiz", null, "en=Schweiz"), (left.Name, left.Motto, StoredNames("CH")));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_text_from_plain_SQL_outlives_the_removal_and_return_of_the_lender(bool isRemovedFirst)
    {
        Change("de", db => db.Add(new Country { Code = "CH", Name = "Schweiz" }));
        void Remove() => Change("de", db => db.Entry(Switzerland(db)).RemoveTranslation(c => c.Name, "de"));
        void Supply() => Open().Database.ExecuteSql($"""UPDATE "Countries" SET "Name" = 'Switzerland' WHERE "Code" = 'CH'""");

        Array.ForEach<Action>(isRemovedFirst ? [Remove, Supply] : [Supply, Remove], step => step());
        Change("de", db => Switzerland(db).Name = "Die Schweiz");

        Assert.Equal("en=Switzerland de=Die Schweiz", StoredNames("CH"));
    }

    [Fact]
    public void A_new_row_takes_any_languages_and_can_be_edited_again()
    {
        var db = Open("de");
        var added = db.Add(new Country { Code = "CH", Name = "Schweiz" })
            .SetTranslations(c => c.Name, By("en", "Switzerland", "fr", "Suisse"));
        db.SaveChanges();
        added.Entity.Name = "Die Schweiz";
        db.SaveChanges();
        Change("en", other => other.Add(new Country { Code = "IT", Name = null }).SetTranslation(c => c.Name, "fr", "Italie"));

        Assert.Equal("en=Switzerland de=Die Schweiz fr=Suisse", StoredNames("CH"));
        Assert.Equal(("fr=Italie", "Italie"), (StoredNames("IT"), OriginalColumn("IT")));
    }

    [Theory]
    [InlineData("SaveChanges")]
    [InlineData("ExecuteDelete")]
    [InlineData("cascade")]
    [InlineData("plain SQL")]
    [InlineData("emptying the table")]
    public void A_reused_key_inherits_nothing_after(string deletion)
    {
        var db = Open("en");
        var vienna = db.Cities.Single(c => c.Name == "Vienna");
        var other = Open("de");
        _ = deletion switch
        {
            "SaveChanges" => other.Remove(new City { Id = vienna.Id }).Context.SaveChanges(),
            "ExecuteDelete" => other.Cities.Where(c => c.Name == "Wien").ExecuteDelete(),
            "cascade" => other.Countries.Where(c => c.Name == "Österreich").ExecuteDelete(),
            "plain SQL" => other.Database.ExecuteSql($"""DELETE FROM "Cities" WHERE "Name" = 'Vienna'"""),
            _ => other.Database.ExecuteSqlRaw(
                IsSqlite ? """PRAGMA foreign_keys = OFF; DELETE FROM "Cities" """ : """TRUNCATE "Cities" CASCADE"""),
        };

        var germany = db.Countries.Single(c => c.Code == "DE");
        db.Database.ExecuteSql($"""INSERT INTO "Cities" ("Id", "Name", "CountryId") VALUES ({vienna.Id}, 'Bonn', {germany.Id})""");

        Assert.Equal("Bonn", Open("de").Cities.Find(vienna.Id).Name);
        Assert.Equal("Deutschland", NameOf("DE", "de"));
    }

    [Fact]
    public void A_row_that_replaces_another_in_one_save_inherits_nothing()
    {
        Change("fr", db =>
        {
            var belize = db.Countries.Single(c => c.Code == "BZ");
            db.Remove(belize);
            db.Add(new Country { Id = belize.Id, Code = "CU", Name = "Cuba" });
        });

        Assert.Equal("fr=Cuba", StoredNames("CU"));
    }

    private static Country Switzerland(WorldContext db) => db.Countries.Single(c => c.Code == "CH");

    [Fact]
    public void A_row_that_is_only_put_into_a_navigation_is_in_its_parents_language()
    {
        Change("en", db =>
        {
            var europe = db.Continents.InLanguage("de").Single(c => c.Name == "Europa");
            europe.Countries.Add(new Country { Code = "CH", Name = "Schweiz", Cities = [new City { Name = "Genf" }] });
            db.ChangeTracker.DetectChanges();
            db.Add(new Country { Code = "NO", Name = "Norway", Continent = europe });
        });

        Assert.Equal(("de=Schweiz", "en=Norway"), (StoredNames("CH"), StoredNames("NO")));
        Assert.Equal("Genf", Open("en").Cities.MissingTranslation("en").Single().Name);
    }
}
