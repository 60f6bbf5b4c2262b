using System.Text.Json;

namespace Koine.EntityFrameworkCore.Tests.Content;

public abstract partial class ContentTests
{
    private static RecordField FieldOf(UnitRecord record, string name) => record.Fields.Single(field => field.Name == name);

    private static FieldEdit ProductEdit(string field, string? value, Language? language = null) =>
        new("content/Product", "1", language ?? De, field, value);

    private IRecordSource AddProduct()
    {
        Change("en", db =>
        {
            db.Add(new Image { Id = 1, Caption = "Apple" }).SetTranslation(i => i.Caption, "de", "Zwetschge");
            db.Add(new Image { Id = 2, Caption = "Oil" }).SetTranslation(i => i.Caption, "de", "Öl");
            db.Add(new Image { Id = 100, Caption = "Hidden by the host" });
            db.Add(new Product { Id = 1, Name = "Chair", Price = 9.5m, ImageId = 1, Attributes = { ["color"] = "red", ["sku"] = "7" } });
        });
        return Open().GetRecordSource<Product>();
    }

    [Fact]
    public async Task A_record_has_its_fields_fallbacks_and_children_and_they_are_saved_together()
    {
        Change("en", db => db.AddRange(new City { Name = "Vienna", CountryId = 1 }, new City { Name = "Geheim", CountryId = 1 }));

        var record = await Countries.GetRecordAsync("1", Token);

        var name = record.Fields[0];
        Assert.Equal(("Austria", "1/Name", FieldKind.Text, 30), (record.Title, name.UnitId, name.Kind, name.MaxLength));
        Assert.Equal([En], name.RequiredLanguages);
        Assert.Equal((null, "Autriche", Fr), (name.Values[FrCa].Value, name.Values[FrCa].Fallback, name.Values[FrCa].FallbackLanguage));
        Assert.Null(record.Visibility);
        var city = Assert.Single(Assert.Single(record.Children).Records);

        RecordEdit[] edits =
        [
            new FieldEdit(city.SourceId, city.Id, De, "Name", "Wien"),
            new FieldEdit(record.SourceId, "1", De, "Name", "Republik Österreich") { ExpectedVersion = name.Values[De].Version },
            new FieldEdit(record.SourceId, "1", En, "Name", "Republic of Austria"),
        ];
        Assert.Empty(await Countries.SaveRecordsAsync(edits, "ann", Token));
        Assert.Equal("Wien", Open("de").Cities.Single().Name);
        Assert.False((await UnitAsync(Countries, "1/Name")).IsOutdated(De));

        var conflict = Assert.Single(await Countries.SaveRecordsAsync(edits, "bob", Token));
        Assert.Equal((UnitProblemKind.Conflict, edits[1], "Republik Österreich"), (conflict.Kind, conflict.Edit, conflict.Current.Value));
        Assert.Null(await Countries.GetRecordAsync("one", Token));
        Assert.Equal(
            new RecordSummary("2", "Germany"),
            Assert.Single((await Countries.ListRecordsAsync(new() { Search = "DEUTSCH" }, Token)).Items));
    }

    [Fact]
    public async Task Typed_fields_references_attributes_and_visibility_are_saved_per_language()
    {
        var source = AddProduct();
        var values = new Dictionary<string, (FieldKind Kind, string Value)>
        {
            ["Price"] = (FieldKind.Number, "12.25"),
            ["Stock"] = (FieldKind.WholeNumber, "0"),
            ["Weight"] = (FieldKind.Number, "1.5"),
            ["IsFeatured"] = (FieldKind.YesNo, "true"),
            ["Packaging"] = (FieldKind.Choice, "Large"),
            ["Launch"] = (FieldKind.Date, "2030-01-31"),
            ["ImageId"] = (FieldKind.Choice, "2"),
            ["Attributes.color"] = (FieldKind.Text, "rot"),
            ["Attributes.material"] = (FieldKind.Text, "Holz"),
        };
        RecordEdit[] edits =
            [.. values.Select(value => ProductEdit(value.Key, value.Value.Value)), new VisibilityEdit(source.Id, "1", En, false)];

        Assert.Empty(await source.SaveRecordsAsync(edits, "ann", Token));

        var product = Open("de").Products.Single();
        Assert.Equal((12.25m, true, Size.Large, 2), (product.Price, product.IsFeatured, product.Packaging, product.ImageId));
        Assert.Equal(("rot", "Holz", "7"), (product.Attributes["color"], product.Attributes["material"], product.Attributes["sku"]));
        Assert.Empty(Open("en").Products);
        var record = await source.GetRecordAsync("1", Token);
        Assert.Equal(values.Values, values.Keys.Select(name => (FieldOf(record, name).Kind, FieldOf(record, name).Values[De].Value)));
        Assert.Equal([false, true, true, true], record.Visibility.Values);
        var image = FieldOf(record, "ImageId");
        Assert.Equal(("Image", "Öl", "Apple"), (image.Label, image.Values[De].Label, image.Values[Fr].Fallback));
        Assert.Equal("red", FieldOf(record, "Attributes.color").Values[En].Value);

        var first = await source.ListChoicesAsync("ImageId", De, new RecordQuery { Limit = 1 }, Token);
        var rest = await source.ListChoicesAsync("ImageId", De, new RecordQuery { After = first.Next }, Token);
        Assert.Equal([new("2", "Öl"), new FieldChoice("1", "Zwetschge")], first.Items.Concat(rest.Items));
        Assert.Equal("Small", Assert.Single((await source.ListChoicesAsync("Size", De, new() { Search = "sm" }, Token)).Items).Value);
    }

    [Fact]
    public async Task A_value_that_does_not_fit_its_field_is_refused()
    {
        RecordEdit[] edits =
        [
            ProductEdit("Price", "1,5"),
            ProductEdit("Price", "10000", Fr),
            ProductEdit("Price", null, En),
            ProductEdit("Stock", "3000000000"),
            ProductEdit("Weight", "NaN"),
            ProductEdit("Size", "7"),
            ProductEdit("Launch", "31.01.2030"),
            ProductEdit("ImageId", "100"),
            new VisibilityEdit("content/Country", "1", De, false),
        ];

        var problems = await AddProduct().SaveRecordsAsync(edits, "ann", Token);

        Assert.Equal(edits.ToHashSet(), problems.Select(problem => problem.Edit).ToHashSet());
        Assert.All(problems, problem => Assert.Equal(UnitProblemKind.Invalid, problem.Kind));
    }

    [Fact]
    public async Task A_language_added_while_running_works_or_says_that_it_needs_a_migration()
    {
        var languages = new LanguageSet("en", "de", "fr", "fr-CA");
        var source = Open(languages: languages).GetRecordSource<Country>();
        await source.GetProgressAsync(Token);
        var italian = languages.Add("it").Get("it");

        var result = await source.WriteAsync([new UnitEdit("3/Name", italian, "Polonia")], "ann", Token);
        Execute("""UPDATE "Countries" SET "Name" = 'Polska' WHERE "Id" = 3""");

        var needsMigration = _storage == TranslationStorage.Columns;
        Assert.Equal(needsMigration, result.Problems.Any(problem => problem.Message.Contains("needs a migration")));
        Assert.Equal(needsMigration ? 0 : 1, (await ProgressAsync(source, italian)).Outdated);
    }

    [Fact]
    public async Task A_request_saves_its_entity_and_translations_together_or_names_each_mistake()
    {
        var db = Open();
        var label = db.Add(new Label { Id = 1, Text = "Sale" }).Entity;

        var errors =
            await db.SaveWithTranslationsAsync(label, JsonElement.Parse("""{"it": {}, "fr": {"text": 1, "txt": "x"}}"""), "ann", Token);

        Assert.Equal(["translations.it", "translations.fr.text", "translations.fr.txt", "translations.de.text"], errors.Keys);
        Assert.Empty(Open().Labels);
        Assert.Empty(await db.SaveWithTranslationsAsync(label, JsonElement.Parse("""{"de": {"text": "Angebot"}}"""), "ann", Token));
        Assert.Equal("Angebot", Open("de").Labels.Single().Text);

        db = Open("de");
        var austria = db.Countries.Single(c => c.Id == 1);
        austria.Population = 10;
        Assert.Empty(
            await db.SaveWithTranslationsAsync(austria, JsonElement.Parse("""{"fr": null, "de": {"motto": "Berge"}}"""), "bob", Token));
        var saved = Open("de").Countries.Single(c => c.Id == 1);
        Assert.Equal((10, "Österreich", "Berge", "Austria"), (saved.Population, saved.Name, saved.Motto, NameOf(1, "fr")));
        var change = Assert.Single(await HistoryAsync(Countries, "1/Name"));
        Assert.Equal(("bob", "Autriche", null), (change.Actor, change.Before.Text.Text, change.After.Text));
    }

    [Fact]
    public async Task A_request_never_drops_what_the_host_has_assigned()
    {
        async Task<string> SaveAsync(string name, string german)
        {
            var db = Open("de");
            var austria = db.Countries.Single(c => c.Id == 1);
            austria.Name = name;
            var translations = JsonSerializer.SerializeToElement(new { de = new { name = german } });
            return string.Join(' ', (await db.SaveWithTranslationsAsync(austria, translations, "ann", Token)).Keys);
        }

        Assert.Equal("translations.de.name", await SaveAsync("Alpenland", "Donauland"));
        Assert.Equal("name", await SaveAsync(new string('a', 31), "Österreich"));
        Assert.Equal("Österreich", NameOf(1, "de"));

        Assert.Equal("", await SaveAsync("Alpenland", "Österreich"));
        Assert.Equal("Alpenland", NameOf(1, "de"));
    }

    [Fact]
    public async Task A_new_entity_may_get_its_own_language_from_the_request_unless_it_has_a_value()
    {
        var translations = JsonElement.Parse("""{"en": {"text": "Sale"}, "de": {"text": "Angebot"}}""");
        var (first, second) = (Open("de"), Open("de"));
        var named = first.Add(new Label { Id = 1, Text = "Offer" }).Entity;
        var empty = second.Add(new Label { Id = 2 }).Entity;

        Assert.Equal(["translations.de.text"], (await first.SaveWithTranslationsAsync(named, translations, "ann", Token)).Keys);
        Assert.Empty(await second.SaveWithTranslationsAsync(empty, translations, "ann", Token));
        Assert.Equal(("Sale", "Angebot"), (Open().Labels.Single().Text, Open("de").Labels.Single().Text));
    }

    [Fact]
    public async Task A_request_names_the_field_of_a_derived_type_without_that_type()
    {
        var db = Open();
        var dog = db.Add(new Dog { Id = 1, Name = "dog", Trick = "Sit" }).Entity;

        Assert.Empty(await db.SaveWithTranslationsAsync(dog, JsonElement.Parse("""{"de": {"trick": "Sitz"}}"""), "ann", Token));

        Assert.Equal("Sitz", Open("de").Set<Dog>().Single().Trick);
    }
}
