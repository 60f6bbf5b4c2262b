using System.Text.Json.Nodes;

namespace Koine.EntityFrameworkCore.Tests.Contract;

public abstract partial class ContractTests
{
    [Theory]
    [InlineData(QueryTrackingBehavior.TrackAll)]
    [InlineData(QueryTrackingBehavior.NoTracking)]
    public async Task A_graph_switches_and_returns_with_one_statement_per_table(QueryTrackingBehavior tracking)
    {
        var db = Open("en");
        var continents = LoadWorld(db, tracking);
        var english = Describe(continents);

        Assert.Equal(3, Sql.During(() => db.Graph(continents).SwitchTo("fr-CA")).Count);
        Assert.Equal(Describe(LoadWorld(Open("fr-CA"), tracking)), Describe(continents));
        Assert.Contains("Bélize", Describe(continents));

        await db.Graph(continents).SwitchToAsync("en");
        Assert.Equal(english, Describe(continents));
        Assert.Equal(0, db.SaveChanges());
    }

    [Fact]
    public void Edits_before_and_after_a_switch_each_go_to_their_language()
    {
        var db = Open("de");
        var austria = Austria(db);

        austria.Name = "Ö";
        db.Graph(austria).SwitchTo("cs");
        Assert.Equal("Ö", austria.Name);
        db.Graph(austria).SwitchTo("fr");
        austria.Name += "!";
        db.SaveChanges();

        Assert.Equal("en=Austria de=Ö fr=Autriche! sv=Österrike", StoredNames("AT"));
        Assert.Same(austria, db.Countries.InLanguage("fr").Single(c => c.Code == "AT"));
    }

    [Theory]
    [InlineData(QueryTrackingBehavior.TrackAll)]
    [InlineData(QueryTrackingBehavior.NoTracking)]
    public void A_switch_follows_per_language_references_and_links(QueryTrackingBehavior tracking)
    {
        AddChair();
        Change("de", db =>
        {
            var german = db.Products.Include(p => p.Tags).Single();
            german.Image = new Image { Caption = "Foto" };
            german.Attributes["color"] = "rot";
            german.Tags.Single(tag => tag.Name == "Wood").Name = "Holz";
            german.Tags = [german.Tags.Single(tag => tag.Name == "Holz"), new Tag { Name = "Regional" }];
        });
        var db = Open("en");
        var chair = db.Products.AsTracking(tracking).Include(p => p.Image).Include(p => p.Tags).Single();

        var shown = By("de", "Foto rot Holz Regional", "en", "Photo red Sale Wood", "cs", "Foto rot Holz Regional");
        foreach (var (language, expected) in shown)
        {
            db.Graph(chair).SwitchTo(language);
            Assert.Equal(
                expected,
                string.Join(' ', [chair.Image.Caption, chair.Attributes["color"], .. chair.Tags.Select(tag => tag.Name).Order()]));
        }

        Assert.Equal(0, db.SaveChanges());
    }

    [Fact]
    public void One_language_is_written_and_removed_for_a_whole_graph()
    {
        var db = Open("en");
        var austria = db.Countries.Include(c => c.Cities.OrderBy(city => city.Name)).Single(c => c.Code == "AT");

        (austria.Name, austria.Cities[1].Name) = ("Rakousko", "Vídeň");
        db.Graph(austria).WriteAs("cs");
        db.Graph(austria).Remove("de");
        db.SaveChanges();

        Assert.Equal(("Austria", "Vienna"), (austria.Name, austria.Cities[1].Name));
        Assert.Equal("en=Austria fr=Autriche sv=Österrike cs=Rakousko", StoredNames("AT"));
        Assert.Equal(["Vídeň"], Open("cs").Cities.TranslatedInto("cs").Select(c => c.Name));
        Assert.Equal(["München"], Open("de").Cities.TranslatedInto("de").Select(c => c.Name));
        Assert.Throws<ArgumentException>(() => db.Graph(austria).Remove("en"));
    }

    [Fact]
    public void A_graph_serializes_with_one_language_or_with_all()
    {
        AddShop();
        var db = Open("en");
        var austria = db.Countries.AsNoTracking().Include(c => c.Cities.OrderBy(city => city.Name)).Single(c => c.Code == "AT");

        var french = JsonNode.Parse(db.Graph(austria).ToJson("fr"));
        var all = JsonNode.Parse(db.Graph([austria]).ToJson())[0];
        var shop = JsonNode.Parse(db.Graph(db.Shops.Single()).ToJson("de"));

        Assert.Equal(("Autriche", "Vienne", "Austria"), ((string)french["name"], (string)french["cities"][1]["name"], austria.Name));
        Assert.Equal(
            ["id", "code", "name", "motto", "population", "continentId", "continent", "cities"],
            french.AsObject().Select(member => member.Key));
        Assert.Equal(("Austria", "Pays des montagnes"), ((string)all["name"], (string)all["translations"]["fr"]["motto"]));
        Assert.Equal(
            """{"en":{"name":"Vienna"},"de":{"name":"Wien"},"fr":{"name":"Vienne"}}""",
            all["cities"][1]["translations"].ToJsonString());
        Assert.Equal(
            ("Wien", "Gut", "Rabatt"),
            ((string)shop["address"]["city"], (string)shop["slogan"]["text"], (string)shop["offers"][0]["title"]));
    }

    private static List<Continent> LoadWorld(WorldContext db, QueryTrackingBehavior tracking) =>
        db.Continents.AsTracking(tracking).OrderBy(c => c.Id)
            .Include(c => c.Countries.OrderBy(x => x.Id)).ThenInclude(c => c.Cities.OrderBy(x => x.Id))
            .ToList();

    private static List<string> Describe(List<Continent> continents) =>
    [
        .. continents.Select(c => c.Name),
        .. continents.SelectMany(c => c.Countries).SelectMany(c => c.Cities.Select(city => city.Name).Prepend(c.Name).Append(c.Motto)),
    ];

    [Fact]
    public void An_untracked_graph_switches_its_owned_collections()
    {
        Change("en", db => db.Add(new Shop { Id = 2, Offers = [new() { Id = 1, Title = "Tea" }, new() { Id = 2, Title = "Cake" }] }));
        Change("de", db => db.Shops.Single().Offers.Single(o => o.Id == 1).Title = "Tee");
        var db = Open("en");
        var shop = db.Shops.AsNoTracking().Single();

        db.Graph(shop).SwitchTo("de");

        Assert.Equal(["Tee", "Cake"], shop.Offers.OrderBy(o => o.Id).Select(o => o.Title));
    }
}
