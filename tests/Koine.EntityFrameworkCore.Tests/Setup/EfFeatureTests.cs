using System.Linq.Expressions;
using System.Reflection;

namespace Koine.EntityFrameworkCore.Tests.Setup;

/// <summary>Ways of setting up EF Core that the contract's model cannot have beside its own.</summary>
public class EfFeatureTests
{
    public static TheoryData<TranslationStorage> Layouts { get; } = [.. Enum.GetValues<TranslationStorage>()];

    [Theory]
    [MemberData(nameof(Layouts))]
    public async Task A_model_with_snake_case_names_takes_up_translations(TranslationStorage storage)
    {
        using var pantry = new Pantry(DatabaseKind.PostgreSql) { Options = options => options.UseSnakeCaseNamingConvention() };
        Action<ModelBuilder> shop = model =>
        {
            model.HasDefaultSchema("sales").Entity<Crate>().OwnsOne(c => c.ShippedFrom);
            model.Entity<Crate>().HasMany(c => c.Tags).WithMany();
        };
        var plain = pantry.Open(shop);
        plain.Database.EnsureCreated();
        plain.Add(new Crate { ShortName = "Apples", ShippedFrom = new Address { City = "Vienna" }, Tags = [new Tag { Name = "Ripe" }] });
        plain.SaveChanges();
        var db = pantry.Open(shop + (model => model.StoreTranslationsIn(storage).HasTranslationHistory().Entity<Crate>()
            .Translate(c => c.ShortName, name => name.HasIndex().IsUnique())
            .Translate(c => c.ShippedFrom.City)
            .TranslateLinks(c => c.Tags)));

        Scripts.Migrate(plain, db);
        var crate = db.UseLanguage("de").Set<Crate>().Include(c => c.Tags).Single();
        (crate.ShortName, crate.ShippedFrom.City, crate.Tags) = ("Äpfel", "Wien", []);
        db.SaveChanges();
        Scripts.Run(db, "UPDATE sales.crate SET short_name = 'Red apples'");

        Assert.Equal(("Äpfel Wien", "Red apples Vienna Ripe"), (Describe(db, "de"), Describe(db, "en")));
        Assert.Empty(await new TranslationMaintenance(db).CheckAsync());
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Links_vary_by_language_through_a_join_class(TranslationStorage storage)
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        var db = pantry.Open(model =>
        {
            var crates = model.StoreTranslationsIn(storage).Entity<Crate>();
            crates.OwnsOne(c => c.ShippedFrom);
            crates.HasMany(c => c.Tags).WithMany().UsingEntity<CrateTag>();
            crates.TranslateLinks(c => c.Tags);
        });
        db.Database.EnsureCreated();
        db.UseLanguage("en").Add(new Crate { Id = 1, Tags = [new Tag { Id = 1, Name = "A" }, new Tag { Id = 2, Name = "B" }] });
        db.AddRange(new Tag { Id = 3, Name = "C" }, new Tag { Id = 4, Name = "D" });
        db.SaveChanges();

        Change("de", crate => crate.Tags.RemoveAll(tag => tag.Name == "A"));
        Change("de", _ => db.Add(new CrateTag { CrateId = 1, TagId = 3 }));
        Change("fr", _ => db.Remove(db.Set<CrateTag>().Single(link => link.TagId == 2)));

        // With no crate loaded, the link has no language to take, and shows everywhere.
        db.ChangeTracker.Clear();
        db.Add(new CrateTag { CrateId = 1, TagId = 4 });
        db.SaveChanges();

        Assert.Equal(("A B D", "B C D", "A D"), (Describe(db, "en"), Describe(db, "de"), Describe(db, "fr")));

        void Change(string language, Action<Crate> change)
        {
            db.ChangeTracker.Clear();
            change(db.UseLanguage(language).Set<Crate>().Include(c => c.Tags).Single());
            db.SaveChanges();
        }
    }

    [Fact]
    public void A_join_class_may_have_translated_properties_of_its_own()
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        var db = pantry.Open(model => model.Entity<Crate>().Ignore(c => c.ShippedFrom).HasMany(c => c.Tags).WithMany()
            .UsingEntity<CrateSticker>(sticker => sticker.Translate(s => s.Text)));
        db.Database.EnsureCreated();
        db.UseLanguage("en").AddRange(new Crate { Id = 1 }, new Tag { Id = 1 }, new CrateSticker { CrateId = 1, TagId = 1, Text = "Ripe" });
        db.SaveChanges();
        db.ChangeTracker.Clear();

        db.Set<Crate>().InLanguage("de").Include(c => c.Tags).Load();
        db.Set<CrateSticker>().Local.Single().Text = "Reif";
        db.SaveChanges();

        var texts = db.Set<CrateSticker>().Select(s => s.Text);
        Assert.Equal(("Ripe", "Reif"), (texts.InLanguage("en").Single(), texts.InLanguage("de").Single()));
    }

    // A compiled model is the design-time model written out as code, so it has the storage that the run-time model lacks.
    [Theory]
    [MemberData(nameof(Layouts))]
    public async Task A_model_that_includes_the_storage_neither_reads_nor_overwrites_it(TranslationStorage storage)
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        var compiled = Scripts.ModelOf(Pantry.Stock(pantry.Open(storage)));
        pantry.Options = options => options.UseModel(compiled);
        var db = pantry.Open(storage).UseLanguage("de");

        db.Update(db.Find<Fruit>(1)).Entity.Name = "Roter Apfel";
        db.UpdateInLanguage(new Fruit { Id = 2, Name = "Poire" }, "fr");
        db.Add(new Fruit { Id = 4, Name = "Feige" });
        db.SaveChanges();

        Assert.Equal("de=Roter Apfel en=Apple fr=Pomme 2; de=Birne fr=Poire 0; en=Plum 0; de=Feige 0", Pantry.Contents(db));
        Assert.Empty(await new TranslationMaintenance(db).CheckAsync());
    }

    [Fact]
    public void What_a_compiled_model_would_call_is_public()
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        var db = pantry.Open(model => model.Entity<Product>().TranslateAttributes(p => p.Attributes, "color"));
        var attributes = db.Model.FindEntityType(typeof(Product)).GetProperty(nameof(Product.Attributes));
        var (converter, comparer) = (attributes.GetValueConverter(), attributes.GetValueComparer());
        var calls = new CallCollector();

        calls.Visit([converter.ConvertToProviderExpression, converter.ConvertFromProviderExpression]);
        calls.Visit([comparer.EqualsExpression, comparer.SnapshotExpression, comparer.HashCodeExpression]);

        Assert.Contains(calls.Methods, method => method.DeclaringType == typeof(AttributeJson));
        Assert.All(calls.Methods, method => Assert.True(method is { IsPublic: true, DeclaringType.IsVisible: true }, method.Name));
    }

    [Fact]
    public void RightJoin_after_a_query_filter_gives_the_rows_that_it_does_without_Koine()
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        Action<ModelBuilder> filter = model => model.Entity<Fruit>().HasQueryFilter(f => f.Id != 3);
        var translated = Pantry.Stock(pantry.Open(TranslationStorage.Table, filter + (model => model.Entity<Tag>()))).UseLanguage("de");
        translated.AddRange(new Tag { Id = 1 }, new Tag { Id = 3 }, new Tag { Id = 9 });
        translated.SaveChanges();
        using var plain = new AdHocContext(TestOptions.For<AdHocContext>(pantry.Database).Options, filter + (model => model.Entity<Tag>()));

        // EF Core 10 applies the filter after the join, and so loses the tags 3 and 9.
        Assert.StartsWith("1=Apple", Joined(plain));
        Assert.Equal(Joined(plain).Replace("Apple", "Apfel"), Joined(translated));

        static string Joined(DbContext db) => string.Join(' ', db.Set<Fruit>()
            .RightJoin(db.Set<Tag>(), fruit => fruit.Id, tag => tag.Id, (fruit, tag) => new { tag.Id, fruit.Name })
            .OrderBy(row => row.Id)
            .Select(row => $"{row.Id}={row.Name}"));
    }

    private static string Describe(DbContext db, string language)
    {
        var crate = db.Set<Crate>().InLanguage(language).AsNoTracking().Include(c => c.Tags).Single();
        return string.Join(' ', [crate.ShortName, crate.ShippedFrom?.City, .. crate.Tags.Select(tag => tag.Name).Order()]).Trim();
    }

    private sealed class CallCollector : ExpressionVisitor
    {
        public List<MethodInfo> Methods { get; } = [];

        public void Visit(List<Expression> expressions) => expressions.ForEach(expression => Visit(expression));

        protected override Expression VisitMethodCall(MethodCallExpression node)
        {
            Methods.Add(node.Method);
            return base.VisitMethodCall(node);
        }
    }

    public class Crate
    {
        public int Id { get; set; }

        public string ShortName { get; set; } = "";

        public Address? ShippedFrom { get; set; }

        public List<Tag> Tags { get; set; } = [];
    }

    public class CrateTag
    {
        public int CrateId { get; set; }

        public int TagId { get; set; }
    }

    public class CrateSticker
    {
        public int CrateId { get; set; }

        public int TagId { get; set; }

        public string Text { get; set; } = "";
    }
}
