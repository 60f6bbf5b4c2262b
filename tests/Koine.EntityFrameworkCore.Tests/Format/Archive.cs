namespace Koine.EntityFrameworkCore.Tests.Format;

/// <summary>
/// The application whose databases are kept as fixtures, with everything that a format has a spelling for in each layout.
/// Fixtures of past formats have to fit this model, so a change to it needs a model of its own.
/// </summary>
public sealed class Archive(DbContextOptions<Archive> options) : DbContext(options)
{
    public static Archive Open(TestDatabase database) =>
        new(TestOptions.For<Archive>(database).UseTranslations(new LanguageSet("en", "de", "fr-CA")).Options);

    public async Task FillAsync()
    {
        Database.EnsureCreated();
        this.UseLanguage("en").AddRange(new Tag { Id = 1, Name = "Wood" }, new Tag { Id = 2, Name = "Sale" });
        Add(new OrderLine { Order = "A,1", Number = 2, Text = "Delivery" }).SetTranslation(l => l.Text, "de", "Lieferung");
        await FillAsync<InJson>();
        await FillAsync<InColumns>();
        await FillAsync<InTable>();
        await FillAsync<InSharedTable>();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.HasTranslationHistory();
        modelBuilder.Entity<OrderLine>().Translate(l => l.Text).StoreTranslationsIn(TranslationStorage.SharedTable)
            .HasKey(l => new { l.Order, l.Number });
        Configure<InJson>(modelBuilder, TranslationStorage.Json);
        Configure<InColumns>(modelBuilder, TranslationStorage.Columns);
        Configure<InTable>(modelBuilder, TranslationStorage.Table);
        Configure<InSharedTable>(modelBuilder, TranslationStorage.SharedTable);
    }

    private static void Configure<T>(ModelBuilder model, TranslationStorage storage)
        where T : Item
    {
        model.Entity<T>().HasMany(item => item.Tags).WithMany();
        model.Entity<T>()
            .StoreTranslationsIn(storage)
            .Translate(item => item.Name, name => name.HasIndex("de").IsUnique())
            .Translate(item => item.Price)
            .Translate(item => item.Launch)
            .TranslateAttributes(item => item.Attributes, "color")
            .TranslateLinks(item => item.Tags)
            .HasVisibilityPerLanguage();
    }

    private async Task FillAsync<T>()
        where T : Item, new()
    {
        var attributes = new Dictionary<string, string> { ["color"] = "green", ["sku"] = "7" };
        this.UseLanguage("en").Add(new T { Id = 1, Name = "Seat", Price = 9.5m, Attributes = attributes, Tags = [Find<Tag>(1)] });
        this.UseLanguage("de").Add(new T { Id = 2, Name = "Tür" }).ShowOnlyIn("de");
        await SaveAndClearAsync();

        var chair = Set<T>().Include(item => item.Tags).Single(item => item.Id == 1);
        (chair.Price, chair.Launch, chair.Attributes["color"], chair.Tags) = (8.25m, new DateOnly(2030, 1, 2), "grün", [Find<Tag>(2)]);
        await SaveAndClearAsync();

        var source = this.GetContentSource<T>();
        await WriteAsync("de", "Sitz", TranslationState.Machine);
        await WriteAsync("en", "Chair", TranslationState.Translated);
        await WriteAsync("fr-CA", "Chaise", TranslationState.Approved);
        ChangeTracker.Clear();

        Task WriteAsync(string language, string text, TranslationState state) =>
            source.WriteAsync([new UnitEdit("1/Name", Language.Parse(language), text) { State = state }], $"writer-{language}");
    }

    private async Task SaveAndClearAsync()
    {
        await SaveChangesAsync();
        ChangeTracker.Clear();
    }

    public abstract class Item
    {
        public int Id { get; set; }

        public string Name { get; set; } = "";

        public decimal Price { get; set; }

        public DateOnly? Launch { get; set; }

        public Dictionary<string, string> Attributes { get; set; } = [];

        public List<Tag> Tags { get; set; } = [];
    }

    public sealed class InJson : Item;

    public sealed class InColumns : Item;

    public sealed class InTable : Item;

    public sealed class InSharedTable : Item;
}
