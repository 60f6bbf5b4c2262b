namespace Koine.EntityFrameworkCore.Tests.Contract;

public abstract partial class ContractTests
{
    [Fact]
    public void Numbers_booleans_enums_and_dates_vary_and_zero_is_a_value()
    {
        var campaign = Guid.NewGuid();
        AddChair();
        Change("de", db =>
        {
            var chair = db.Products.Single();
            (chair.Price, chair.Stock, chair.Weight, chair.IsFeatured) = (1234567890.123456789m, 0, 0.1 + 0.2, false);
            (chair.Size, chair.Packaging, chair.Launch, chair.Campaign) = (Size.Small, Size.Medium, new DateOnly(2027, 3, 4), campaign);
        });

        var german = Open("de").Products.Single(p =>
            p.Price > 1000 && p.Stock == 0 && p.Weight < 1 && !p.IsFeatured && p.Size == Size.Small && p.Packaging == Size.Medium
            && p.Launch == new DateOnly(2027, 3, 4) && p.Campaign == campaign);
        Assert.Equal((1234567890.123456789m, 0.1 + 0.2), (german.Price, german.Weight));

        var db = Open("fr");
        var entry = db.Entry(db.Products.Single(p => p.IsFeatured));
        Assert.Equal((10m, 5, Size.Large, null), (entry.Entity.Price, entry.Entity.Stock, entry.Entity.Size, entry.Entity.Launch));
        Assert.Equal(
            (0, false, Size.Medium),
            (
                entry.GetTranslation(p => p.Stock, "de"),
                entry.GetTranslation(p => p.IsFeatured, "de"),
                entry.GetTranslation(p => p.Packaging, "de")));
        Assert.Null(entry.GetTranslation(p => p.Stock, "fr"));
        Assert.Null(db.Products.Select(p => EF.Functions.Translation((int?)p.Stock, "fr")).Single());
        Assert.Equal(0m, db.Products.WithoutFallback().Sum(p => p.Price));
    }

    [Fact]
    public void ExecuteUpdate_sets_more_than_strings()
    {
        AddChair();

        Open("de").Products.ExecuteUpdate(set => set
            .SetProperty(p => p.Stock, p => p.Stock + 1)
            .SetProperty(p => p.IsFeatured, false)
            .SetProperty(p => p.Packaging, Size.Small)
            .SetProperty(p => p.Launch, p => new DateOnly(2027, 3, 4)));

        var (german, english) = (Open("de").Products.Single(), Open("en").Products.Single());
        Assert.Equal((6, false, Size.Small, new DateOnly(2027, 3, 4)), (german.Stock, german.IsFeatured, german.Packaging, german.Launch));
        Assert.Equal((5, true, null, null), (english.Stock, english.IsFeatured, english.Packaging, english.Launch));
    }

    [Fact]
    public void A_foreign_key_leads_elsewhere_per_language_and_falls_back_when_its_target_goes()
    {
        AddChair();
        Change("de", db => db.Products.Single().Image = new Image { Caption = "Foto" });

        Assert.Equal(["Photo", "Foto", "Photo"], new[] { "en", "de", "fr" }.Select(Caption));
        Assert.Equal(1, Open("de").Products.Count(p => p.Image.Caption == "Foto"));

        Open("de").Images.Where(i => i.Caption == "Foto").ExecuteDelete();
        Assert.Equal("Photo", Caption("de"));

        string Caption(string language) => Open(language).Products.Include(p => p.Image).Single().Image.Caption;
    }

    [Fact]
    public void Links_are_added_and_removed_per_language()
    {
        AddChair();

        Change("en", db =>
        {
            var chair = db.Products.InLanguage("de").Include(p => p.Tags).Single();
            chair.Tags.RemoveAll(tag => tag.Name == "Sale");
            chair.Tags.Add(new Tag { Name = "Local" });
        });
        Assert.Equal(["Sale Wood", "Local Wood", "Sale Wood", "Local Wood"], new[] { "en", "de", "fr", "cs" }.Select(TagsIn));

        Change("fr", db => db.Products.Include(p => p.Tags).Single().Tags.Add(db.Tags.Single(tag => tag.Name == "Local")));
        Change("de", db => db.Products.Include(p => p.Tags).Single().Tags.Add(db.Tags.Single(tag => tag.Name == "Sale")));
        Change("en", db => db.Products.Include(p => p.Tags).Single().Tags.Clear());
        Assert.Equal(["", "Local Sale", "Local"], new[] { "en", "de", "fr" }.Select(TagsIn));
        Assert.Equal(2, Open().Set<Dictionary<string, object>>("ProductTag").IncludingHidden().Count());

        Change("de", db => db.Remove(db.Products.Include(p => p.Tags).Single()));
        Assert.Equal(0, Open().Set<Dictionary<string, object>>("ProductTag").IncludingHidden().Count());
    }

    [Fact]
    public void A_row_can_be_offline_in_a_language_and_keep_its_text()
    {
        AddChair();

        Change("en", db => db.Entry(db.Products.Single()).SetTranslation(p => p.Name, "fr", "Chaise").SetVisible("fr", false));
        Assert.Equal("en de sv cs", VisibleIn());
        Assert.Equal("Chaise", Open("fr").Products.IncludingHidden().Single().Name);

        Change("en", db => db.Entry(db.Products.Single()).SetVisible("fr-CA", true).SetVisible("en", false));
        Assert.Equal("de fr-CA sv cs", VisibleIn());

        Change("de", db => db.Entry(db.Products.Single()).ShowEverywhere());
        Assert.Equal("en de fr fr-CA sv cs", VisibleIn());
        Assert.Equal("Chair", Open("de").Products.Single().Name);
    }

    [Fact]
    public void A_row_can_exist_in_one_language_alone()
    {
        Change("sv", db => db.Add(new Product { Name = "Surströmming" }).ShowOnlyIn("sv"));

        Assert.Equal("sv", VisibleIn());
    }

    [Fact]
    public void Only_localizable_attributes_vary_and_each_falls_back_alone()
    {
        AddChair();
        var stale = Open("fr");
        stale.Products.Single().Attributes["material"] = "chêne";

        Change("de", db =>
        {
            var attributes = db.Products.Single().Attributes;
            (attributes["color"], attributes["height"]) = ("rot", "95");
        });
        Change("fr", db => db.Products.Single().Attributes["color"] = "rouge");
        Change("fr-CA", db => db.Products.Single().Attributes["color"] = "écarlate");
        stale.SaveChanges();

        Assert.Equal(By("color", "red", "material", "oak", "height", "95"), AttributesIn("en"));
        Assert.Equal(By("color", "rot", "material", "oak", "height", "95"), AttributesIn("de"));
        Assert.Equal(By("color", "écarlate", "material", "chêne", "height", "95"), AttributesIn("fr-CA"));

        Change("de", db => db.Products.Single().Attributes = By("material", "oak"));
        Assert.Equal(By("color", "red", "material", "oak"), AttributesIn("de"));
    }

    [Fact]
    public void Attributes_are_set_and_read_per_language()
    {
        Change("de", db => db.Add(new Product { Name = "Stuhl", Attributes = By("color", "rott", "height", "90") }));
        Change("de", db => db.Products.Single().Attributes["color"] = "rot");
        Assert.Equal(By("color", "rot", "height", "90"), AttributesIn("sv"));

        var db = Open("de");
        var entry = db.Entry(db.Products.Single());
        Assert.Null(entry.GetTranslation(p => p.Attributes, "en"));
        Assert.Contains(
            "shared",
            Assert.Throws<ArgumentException>(() => entry.SetTranslation(p => p.Attributes, "fr", By("height", "1"))).Message);
        entry.SetTranslation(p => p.Attributes, "en", By("color", "red")).SetTranslation(p => p.Attributes, "fr", By("material", "chêne"));
        db.SaveChanges();

        Assert.Equal(By("color", "rot"), entry.GetTranslation(p => p.Attributes, "de"));
        Assert.Equal(By("color", "red", "material", "chêne", "height", "90"), AttributesIn("fr"));
        Assert.Throws<InvalidOperationException>(
            () => db.Products.ExecuteUpdate(set => set.SetProperty(p => p.Attributes, By("color", "blau"))));
    }

    private Dictionary<string, string> AttributesIn(string language) => Open(language).Products.Single().Attributes;

    private string TagsIn(string language) =>
        string.Join(' ', Open(language).Products.SelectMany(p => p.Tags).Select(tag => tag.Name).Order());

    private string VisibleIn()
    {
        var db = Open();
        var entry = db.Entry(db.Products.IncludingHidden().Single());
        var languages = Languages.Where(language => db.Products.InLanguage(language.Tag).Any()).ToList();
        Assert.Equal(languages, Languages.Where(language => entry.IsVisible(language.Tag)));
        return string.Join(' ', languages);
    }

    private void AddChair() => Change("en", db => db.Add(new Product
    {
        Name = "Chair",
        Price = 10,
        Stock = 5,
        IsFeatured = true,
        Size = Size.Large,
        Image = new Image { Caption = "Photo" },
        Attributes = By("color", "red", "material", "oak", "height", "90"),
        Tags = [new Tag { Name = "Wood" }, new Tag { Name = "Sale" }],
    }));

    [Fact]
    public void A_fraction_keeps_all_its_digits()
    {
        Change("de", db => db.Add(new Product { Id = 1, Weight = 0.1 + 0.2 }).SetTranslation(p => p.Weight, "fr", 1 / 3.0));

        var db = Open("de");
        var weights = db.Entry(db.Products.Single()).GetTranslations(p => p.Weight);

        Assert.Equal(new Dictionary<string, double?> { ["de"] = 0.1 + 0.2, ["fr"] = 1 / 3.0 }, weights);
    }
}
