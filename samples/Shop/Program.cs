using Koine;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Localization;

var builder = WebApplication.CreateBuilder(args);
var languages = new LanguageSet("en", "de");
builder.Services.AddRequestLanguage(languages);
builder.Services.AddDbContext<ShopContext>(db => db.UseSqlite("Data Source=shop.db").UseTranslations(languages));
builder.Services.AddKoineStrings(db => db.UseSqlite("Data Source=strings.db"));
builder.Services.AddKoineLocalization(texts => texts.FromStore("shop", store => store.Default("welcome", "Welcome")));

// The editor is closed until you name a policy. This one lets everybody in, in Development alone.
builder.Services.AddKoineAdmin().AddKoineContent<ShopContext>().AddKoineAuthorization(access => access.Allow("Editors"));
builder.Services.AddAuthorizationBuilder()
    .AddPolicy("Editors", policy => policy.RequireAssertion(_ => builder.Environment.IsDevelopment()));

var app = builder.Build();
app.UseRequestLanguage();
app.MapKoineAdmin("/koine");
app.MapGet("/", (ShopContext db, IStringLocalizer<Program> text) => $"{text["welcome"]}: {db.Products.Single().Name}");

using (var scope = app.Services.CreateScope())
{
    var db = scope.ServiceProvider.GetRequiredService<ShopContext>().UseLanguage("en");
    if (db.Database.EnsureCreated())
    {
        db.Add(new Product { Name = "Chair" }).SetTranslation(product => product.Name, "de", "Stuhl");
        db.SaveChanges();
    }
}

app.Run();

internal sealed class Product
{
    public int Id { get; set; }

    public required string Name { get; set; }
}

internal sealed class ShopContext(DbContextOptions<ShopContext> options) : DbContext(options)
{
    public DbSet<Product> Products => Set<Product>();

    protected override void OnModelCreating(ModelBuilder modelBuilder) =>
        modelBuilder.HasTranslationHistory().Entity<Product>().Translate(product => product.Name);
}
