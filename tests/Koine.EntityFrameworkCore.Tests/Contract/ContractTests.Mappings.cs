namespace Koine.EntityFrameworkCore.Tests.Contract;

public abstract partial class ContractTests
{
    [Fact]
    public void Every_kind_of_inheritance_is_translated()
    {
        Change("en", db => db.AddRange(
            new Animal { Name = "Cat" },
            new Dog { Name = "Dog", Trick = "Sit" },
            new Vehicle { Name = "Bike" },
            new Car { Name = "Car", Trim = "Leather" },
            new Book { Title = "Book" },
            new Comic { Title = "Comic", Hero = "Hero" },
            new Film { Title = "Film" }));
        Change("de", db =>
        {
            var (dog, car, comic) = (
                db.Animals.OfType<Dog>().Single(),
                db.Vehicles.OfType<Car>().Single(),
                db.Works.OfType<Comic>().Single());
            (dog.Name, dog.Trick, car.Name, car.Trim, comic.Title, comic.Hero) = ("Hund", "Sitz", "Auto", "Leder", "Heft", "Held");
            db.Works.Single(w => w.Title == "Book").Title = "Buch";
        });

        Assert.Equal("Cat Hund Sitz Auto Bike Leder Buch Film Heft Held", Describe(Open("de")));
        Assert.Equal("Cat Dog Sit Bike Car Leather Book Comic Film Hero", Describe(Open("en")));
        var db = Open("en");
        Assert.Equal(["Dog"], db.Animals.TranslatedInto("de").Select(a => a.Name));
        Assert.Equal(["Car"], db.Vehicles.TranslatedInto("de").Select(v => v.Name));
        Assert.Equal(["Film"], db.Works.MissingTranslation("de").Select(w => w.Title));

        static string Describe(WorldContext db) => string.Join(' ', [
            .. db.Animals.OrderBy(a => a.Name).AsEnumerable().Select(a => a.Name), db.Animals.Local.OfType<Dog>().Single().Trick,
            .. db.Vehicles.OrderBy(v => v.Name).AsEnumerable().Select(v => v.Name), db.Vehicles.Local.OfType<Car>().Single().Trim,
            .. db.Works.OrderBy(w => w.Title).AsEnumerable().Select(w => w.Title), db.Works.Local.OfType<Comic>().Single().Hero]);
    }

    [Fact]
    public void Composite_keys_keep_their_rows_apart()
    {
        Change(
            "de",
            db => db.AddRange(
                new OrderLine { Order = "A1", Number = 1, Text = "Eins" },
                new OrderLine { Order = "A", Number = 11, Text = "Elf" }));
        Change("fr", db => db.Lines.Find("A", 11).Text = "Onze");

        var db = Open("fr");
        Assert.Equal(["Eins", "Onze"], db.Lines.OrderBy(l => l.Number).Select(l => l.Text));
        Assert.Equal("Elf", db.Entry(db.Lines.Find("A", 11)).GetTranslation(l => l.Text, "de"));
        Assert.Equal(11, Open("de").Lines.Single(l => l.Text == "Elf").Number);
    }

    [Fact]
    public void An_entity_split_over_two_tables_is_translated_in_both()
    {
        Change("de", db => db.Add(new Museum { Name = "Albertina", Story = "Damals" }));
        Change("en", db => db.Set<Museum>().Single().Story = "Once");
        Change("fr", db => db.Set<Museum>().Single().Name = "Albertine");

        Assert.Equal(["Albertina Damals", "Albertina Once", "Albertine Once"], new[] { "de", "en", "fr" }.Select(Read));

        string Read(string language) => Open(language).Set<Museum>().Select(m => m.Name + " " + m.Story).Single();
    }

    [Fact]
    public void Owned_and_complex_types_are_translated()
    {
        AddShop();

        Assert.Equal("Laden Wien Gut Hallo Rabatt", Describe(Open("de").Shops.Single()));
        Assert.Equal("Shop Vienna Good Hello Sale", Describe(Open("en").Shops.Single()));
        var db = Open("de");
        Assert.Equal(1, db.Shops.Count(s => s.Address.City == "Wien" && s.Slogan.Text == "Gut" && s.Offers.Any(o => o.Title == "Rabatt")));
        Assert.Equal(1, db.Shops.TranslatedInto("de").Count());

        var untracked = db.Entry(db.Shops.AsNoTracking().Single());
        Assert.Equal("Vienna", untracked.GetTranslation(s => s.Address.City, "en"));
        Assert.Equal(["Address.City", "Greeting.Text", "Name", "Slogan.Text"], untracked.GetTranslations()["de"].Keys.Order());
    }

    [Fact]
    public void A_replaced_value_is_an_edit_in_its_owners_language()
    {
        AddShop();

        Change("en", db =>
        {
            var shop = db.Shops.InLanguage("fr").Single();
            shop.Address = shop.Address with { Street = "Ring 2" };
            db.SaveChanges();
            Assert.Null(db.Entry(shop).GetTranslation(s => s.Address.City, "fr"));

            shop.Address = shop.Address with { City = "Vienne" };
            shop.Slogan = new Slogan { Text = "Bon" };
            shop.Offers.Add(new Offer { Id = 2, Title = "Soldes" });
            db.Entry(shop).SetTranslation(s => s.Greeting.Text, "fr", "Salut");
        });

        Assert.Equal("Shop Vienne Bon Salut Sale Soldes", Describe(Open("fr").Shops.Single()));
        Assert.Equal("Shop Vienna Good Hello Sale Soldes", Describe(Open("en").Shops.Single()));
        Assert.Equal("Laden Wien Gut Hallo Rabatt Soldes", Describe(Open("de").Shops.Single()));
        Assert.Equal(1, Open().Shops.MissingTranslation("en").Count());
    }

    [Theory]
    [InlineData("Ring 1", true)]
    [InlineData("Ring 1", false)]
    [InlineData("Ring 2", true)]
    [InlineData("Ring 2", false)]
    public async Task A_translation_outlives_the_replacement_of_its_owned_value(string street, bool isSetFirst)
    {
        AddShop();
        var db = Open("de");
        var shop = db.Shops.Single();
        void Translate() => db.Entry(shop).SetTranslation(s => s.Address.City, "fr", "Vienne");
        void Replace() => shop.Address = shop.Address with { Street = street };

        Array.ForEach<Action>(isSetFirst ? [Translate, Replace] : [Replace, Translate], step => step());
        var count = isSetFirst ? db.SaveChanges() : await db.SaveChangesAsync();

        Assert.NotEqual(0, count);
        Assert.Equal(["Vienna", "Wien", "Vienne"], "en de fr".Split(' ').Select(tag => Open(tag).Shops.Single().Address.City));
        Assert.Equal(street, Open().Shops.Single().Address.Street);
        Assert.Equal(0, db.SaveChanges());
    }

    [Theory]
    [InlineData("Titel")]
    [InlineData(null)]
    public void An_owned_value_that_is_absent_only_without_fallback_keeps_its_original_text(string? title)
    {
        Change("en", db => db.Add(new Flyer { Teaser = new Teaser { Title = "Title", Text = "Text" } }));

        Change("de", db =>
        {
            var flyer = db.Set<Flyer>().WithoutFallback().Single();
            Assert.Null(flyer.Teaser);
            flyer.Teaser = new Teaser { Title = title };
        });

        var (english, german) = (Open("en").Set<Flyer>().Single().Teaser, Open("de").Set<Flyer>().Single().Teaser);
        Assert.Equal(("Title", "Text", title ?? "Title", "Text"), (english?.Title, english?.Text, german?.Title, german?.Text));
    }

    [Fact]
    public void Switching_an_owned_value_switches_its_owner()
    {
        AddShop();
        var db = Open("en");
        var shop = db.Shops.Single();
        shop.Name = "Store";

        db.Graph(shop.Offers).SwitchTo("de");
        db.SaveChanges();

        Assert.Equal("Laden Wien Gut Hallo Rabatt", Describe(shop));
        Assert.Equal(("Store", "Laden"), (Open("en").Shops.Single().Name, Open("de").Shops.Single().Name));
    }

    [Fact]
    public void A_removed_value_takes_its_translations_along()
    {
        AddShop();

        Change("fr", db =>
        {
            var shop = db.Shops.Single();
            (shop.Address, shop.Greeting, shop.Offers) = (null, null, []);
        });
        Assert.Equal("Laden Gut", Describe(Open("de").Shops.Single()));
        Change("fr", db =>
        {
            var shop = db.Shops.Single();
            (shop.Address, shop.Greeting) = (new Address { City = "Paris" }, new Slogan { Text = "Salut" });
            shop.Offers.Add(new Offer { Id = 1, Title = "Soldes" });
        });

        Assert.Equal("Laden Paris Gut Salut Soldes", Describe(Open("de").Shops.Single()));
    }

    private static string Describe(Shop shop)
    {
        string?[] texts =
            [shop.Name, shop.Address?.City, shop.Slogan.Text, shop.Greeting?.Text, .. shop.Offers.OrderBy(o => o.Id).Select(o => o.Title)];
        return string.Join(' ', texts.OfType<string>());
    }

    private void AddShop()
    {
        Change("en", db => db.Add(new Shop
        {
            Name = "Shop",
            Address = new Address { City = "Vienna", Street = "Ring 1" },
            Slogan = new Slogan { Text = "Good" },
            Greeting = new Slogan { Text = "Hello" },
            Offers = [new Offer { Id = 1, Title = "Sale" }],
            Settings = new Settings { Theme = "dark" },
        }));
        Change("de", db =>
        {
            var shop = db.Shops.Single();
            (shop.Name, shop.Address.City) = ("Laden", "Wien");
            (shop.Slogan.Text, shop.Greeting.Text, shop.Offers[0].Title, shop.Settings.Theme) = ("Gut", "Hallo", "Rabatt", "light");
        });
    }
}
