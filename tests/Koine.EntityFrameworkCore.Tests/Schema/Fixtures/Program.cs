// An application as it is before and after it takes up Koine. MigrationToolTests copies and builds it.
using Koine;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

using ShopContext db = args[0] == nameof(SqliteShop) ? new SqliteShop() : new PostgreSqlShop();
if (await new ServiceCollection().AddSingleton(db).BuildServiceProvider().RunTranslationCommandAsync<ShopContext>(args[1..]))
{
    return;
}

if (args[1] == "fill")
{
    db.Database.Migrate("Initial");
    for (var number = 1; number <= 50; number++)
    {
        var label = new Label { Name = $"label {number}" };
        db.Add(new Item { Name = $"item {number}", Maker = new Maker { Name = $"maker {number}" }, Labels = [label] });
        db.Add(new Note { Text = $"note {number}" });
    }

    db.SaveChanges();
}
else if (args[1] == "translate")
{
    var item = db.UseLanguage("de").Set<Item>().Include(i => i.Maker).Include(i => i.Labels).Single(i => i.Name == "item 7");
    (item.Name, item.Maker!.Name, item.Labels[0].Name) = ("Ding", "Hersteller", "Etikett");
    db.Set<Note>().Single(note => note.Text == "note 7").Text = "Notiz";
    db.SaveChanges();
    db.ChangeTracker.Clear();
}
else
{
    db.Database.Migrate(args[1]);
}

var items = db.Set<Item>().Include(i => i.Maker).Include(i => i.Labels).ToList();
var texts = items.SelectMany(i => new[] { i.Name, i.Maker!.Name, i.Labels[0].Name })
    .Concat(db.Set<Note>().Select(note => note.Text))
    .ToList();
Console.Write($"{texts.Distinct().Count()} texts: {string.Join(' ', texts.Where(text => char.IsUpper(text[0])))}");

public class Item
{
    public int Id { get; set; }
    public string Name { get; set; } = "";
    public Guid? MakerId { get; set; }
    public Maker? Maker { get; set; }
    public List<Label> Labels { get; set; } = [];
}

public class Maker
{
    public Guid Id { get; set; }
    public string Name { get; set; } = "";
}

public class Label
{
    public int Id { get; set; }
    public string Name { get; set; } = "";
}

public class Note
{
    public int Id { get; set; }
    public string Text { get; set; } = "";
}

public abstract class ShopContext : DbContext
{
    protected static string Connection => Environment.GetEnvironmentVariable("SHOP_DATABASE") ?? "";

    private static bool UsesKoine => Environment.GetEnvironmentVariable("SHOP_STAGE") == "translated";

    protected override void OnConfiguring(DbContextOptionsBuilder options)
    {
        options.ConfigureWarnings(
            warnings => warnings.Ignore(Microsoft.EntityFrameworkCore.Diagnostics.RelationalEventId.PendingModelChangesWarning));
        if (UsesKoine)
        {
            options.UseTranslations(new LanguageSet("en", "de", "fr-CA"));
        }
    }

    protected override void OnModelCreating(ModelBuilder model)
    {
        model.Entity<Item>().HasMany(item => item.Labels).WithMany();
        model.Entity<Note>();
        if (UsesKoine)
        {
            model.Entity<Item>().Translate(i => i.Name, name => name.HasIndex().OrderByAlphabet()).Translate(i => i.MakerId)
                .TranslateLinks(i => i.Labels).HasVisibilityPerLanguage().StoreTranslationsIn(TranslationStorage.Columns);
            model.Entity<Maker>().Translate(m => m.Name, name => name.IsUnique().Require("de").FallBackTo("en"));
            model.Entity<Label>().Translate(l => l.Name, name => name.HasIndex("de")).StoreTranslationsIn(TranslationStorage.Table);
            model.Entity<Note>().Translate(n => n.Text).StoreTranslationsIn(TranslationStorage.SharedTable);
        }
    }
}

public class SqliteShop : ShopContext
{
    protected override void OnConfiguring(DbContextOptionsBuilder options) => base.OnConfiguring(options.UseSqlite(Connection));
}

public class PostgreSqlShop : ShopContext
{
    protected override void OnConfiguring(DbContextOptionsBuilder options) => base.OnConfiguring(options.UseNpgsql(Connection));
}
