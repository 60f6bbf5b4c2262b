namespace Koine.EntityFrameworkCore.Tests.Contract;

public abstract partial class ContractTests
{
    [Theory]
    [InlineData("Update")]
    [InlineData("State")]
    [InlineData("Attach")]
    [InlineData("Attach, SetTranslation, Update")]
    public void A_detached_entity_of_unknown_language_is_refused_with_the_remedy(string way)
    {
        var austria = Austria(Open("de"));
        var db = Open("en");
        Action attach = way switch
        {
            "Update" => () => db.Update(austria),
            "State" => () => db.Entry(austria).State = EntityState.Modified,
            "Attach" => () => db.Attach(austria).Entity.Name += "!",
            _ => () => db.Update(db.Attach(austria).SetTranslation(c => c.Name, "fr", "A").SetTranslation(c => c.Motto, "fr", "M").Entity),
        };
        attach();

        Assert.Contains("UpdateInLanguage", Assert.Throws<InvalidOperationException>(() => db.SaveChanges()).Message);
        Assert.Equal("Austria", OriginalColumn("AT"));
    }

    [Fact]
    public async Task A_detached_graph_of_stated_language_saves_its_edits_but_no_fallback()
    {
        var austria = Open("de").Countries.AsNoTracking().Include(c => c.Cities).Single(c => c.Code == "AT");
        austria.Name = "Ö";
        austria.Cities.Add(new City { Name = "Bregenz am See" });
        var db = Open("en");

        db.UpdateInLanguage(austria, "de");
        await db.SaveChangesAsync();

        var check = Open("en");
        Assert.Equal("en=Austria de=Ö fr=Autriche sv=Österrike", StoredNames("AT"));
        Assert.Null(check.Entry(Austria(check)).GetTranslation(c => c.Motto, "de"));
        Assert.Equal(["Graz"], check.Cities.MissingTranslation("de").Select(c => c.Name));
        Assert.Equal(["Bregenz am See"], check.Cities.MissingTranslation("en").Select(c => c.Name));
    }

    [Fact]
    public void An_application_can_choose_to_assume_the_contexts_language()
    {
        var austria = Austria(Open("de"));
        austria.Name = "Ö";
        var db = Open(Options(configure: options => options.AssumeContextLanguageForAttachedEntities()), "de");

        db.Update(austria);
        db.SaveChanges();

        Assert.Equal("en=Austria de=Ö fr=Autriche sv=Österrike", StoredNames("AT"));
    }

    [Fact]
    public void A_stub_takes_translations_and_untranslated_changes_without_a_language()
    {
        var id = Austria(Open()).Id;

        Change("de", db => db.Attach(new Country { Id = id }).SetTranslation(c => c.Name, "cs", "Rakousko").Entity.Population = 10);
        Change("en", db => db.Attach(new Country { Id = id }).AssumeLanguage("sv").Entity.Name = "Ö");

        Assert.Equal("en=Austria de=Österreich fr=Autriche sv=Ö cs=Rakousko", StoredNames("AT"));
        Assert.Equal((10, "Land of mountains"), (Austria(Open("sv")).Population, Austria(Open("sv")).Motto));
    }

    [Fact]
    public void One_tracked_entity_in_two_languages_is_refused_with_the_remedy()
    {
        var db = Open("de");
        var austria = Austria(db);
        var french = db.Cities.InLanguage("fr").Include(c => c.Country).Where(c => c.Name == "Vienne");

        Assert.Contains("AsNoTracking", Assert.Throws<InvalidOperationException>(() => french.Single()).Message);
        Assert.Contains("SetTranslation", Assert.Throws<InvalidOperationException>(() => db.Entry(austria).AssumeLanguage("fr")).Message);
        Assert.Equal("Autriche", french.AsNoTracking().Single().Country.Name);
        Assert.Same(austria, Austria(db));

        // The refused query had begun to track the French city.
        Assert.Throws<InvalidOperationException>(() => db.Cities.Single(c => c.Name == "Wien"));
        db.ChangeTracker.Clear();
        Assert.Equal("Autriche", french.Single().Country.Name);
    }

    [Fact]
    public async Task Reload_stays_in_the_entitys_language()
    {
        var db = Open("en");
        var entry = db.Entry(db.Countries.InLanguage("de").Single(c => c.Code == "AT"));
        Assert.Equal("Autriche", entry.GetTranslation(c => c.Name, "fr"));
        Change("de", other => other.Entry(Austria(other)).SetTranslations(c => c.Name, By("de", "Ö", "fr", "A")));

        Assert.Equal("Ö", (await entry.GetDatabaseValuesAsync())["Name"]);
        entry.Reload();

        Assert.Equal(("Ö", "A"), (entry.Entity.Name, entry.GetTranslation(c => c.Name, "fr")));
        Assert.Equal(0, db.SaveChanges());
    }

    [Fact]
    public void A_stub_does_not_remove_the_optional_value_that_it_leaves_out()
    {
        Change("en", db => db.Add(new Shop { Id = 1, Greeting = new() { Text = "Hi" } }).SetTranslation("Greeting.Text", "de", "Servus"));

        Change("en", db => db.Attach(new Shop { Id = 1 }).SetTranslation(s => s.Name, "fr", "Boutique"));

        var stub = Open("en").Attach(new Shop { Id = 1 });
        Assert.Contains("is null", Assert.Throws<InvalidOperationException>(() => stub.SetTranslation("Greeting.Text", "fr", "!")).Message);
        Assert.Equal(("Hi", "Servus"), (Open("en").Shops.Single().Greeting?.Text, Open("de").Shops.Single().Greeting?.Text));
    }

    [Fact]
    public void An_optional_value_that_an_attached_entity_brings_shows_in_every_language()
    {
        Change("en", db => db.Add(new Shop { Id = 1 }));
        var posted = new Shop { Id = 1, Address = new() { City = "Wien" }, Greeting = new() { Text = "Servus" } };

        Change("en", db => db.UpdateInLanguage(posted, "de"));

        var check = Open("fr");
        var shop = check.Shops.Single();
        Assert.Equal(("Wien", "Servus"), (shop.Address?.City, shop.Greeting?.Text));
        Assert.Equal(By("de", "Wien"), check.Entry(shop).GetTranslations(s => s.Address.City));
    }
}
