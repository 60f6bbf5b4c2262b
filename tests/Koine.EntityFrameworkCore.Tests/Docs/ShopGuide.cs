using System.Collections.Concurrent;
using System.Net.Http.Json;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Koine.EntityFrameworkCore.Tests.Docs;

/// <summary>The shop of docs/guide-shop.md. <see cref="Schema.MigrationToolTests"/> runs its <c>dotnet ef</c> steps.</summary>
public sealed class ShopGuide : IDisposable
{
    private readonly TestDatabase _database = new(DatabaseKind.Sqlite);
    private readonly TemporaryFolder _folder = new();
    private readonly CategoryRecorder _log = new();

    public void Dispose()
    {
        _database.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public async Task An_English_shop_adds_German()
    {
        await OpenShopInEnglishAndMigrateAsync();
        var guide = File.ReadAllText(Repository.PathOf("docs/guide-shop.md"));
        var fixture = _folder.Write("german.json", Regex.Match(guide, "```json(.*?)```", RegexOptions.Singleline).Groups[1].Value);

        _log.Categories.Clear();
        await RunAsync(["translations", "load", fixture], _ => throw new InvalidOperationException("A command starts no server."));
        Assert.DoesNotContain(DbLoggerCategory.Database.Command.Name, _log.Categories);

        await RunAsync([], async browser =>
        {
            Assert.Equal(["Furniture: Chair", "Furniture: Table"], await browser.GetFromJsonAsync<string[]>("/products"));
            browser.DefaultRequestHeaders.Add("Accept-Language", "de-AT");
            Assert.Equal(["Möbel: Stuhl", "Möbel: Table"], await browser.GetFromJsonAsync<string[]>("/products"));

            (await browser.PutAsJsonAsync("/products", new { Id = 2, Name = "Esstisch", CategoryId = 1 })).EnsureSuccessStatusCode();
            Assert.Equal(["Möbel: Esstisch", "Möbel: Stuhl"], await browser.GetFromJsonAsync<string[]>("/products"));
            browser.DefaultRequestHeaders.Clear();
            Assert.Equal(["Furniture: Chair", "Furniture: Table"], await browser.GetFromJsonAsync<string[]>("/products"));
        });
        Assert.Contains(DbLoggerCategory.Database.Command.Name, _log.Categories);
    }

    private static WebApplicationBuilder NewBuilder(ILoggerProvider log)
    {
        var builder = WebApplication.CreateSlimBuilder(["--urls", "http://127.0.0.1:0"]);
        builder.Logging.ClearProviders().AddProvider(log);
        builder.Services.ConfigureDbContext<ShopContext>(options => options.ConfigureWarnings(
            warnings => warnings.Ignore(CoreEventId.ManyServiceProvidersCreatedWarning)));
        return builder;
    }

    private async Task OpenShopInEnglishAndMigrateAsync()
    {
        using var before = new EnglishShopContext(TestOptions.For<EnglishShopContext>(_database).Options);
        before.Database.EnsureCreated();
        before.AddRange(new Product { Name = "Chair", CategoryId = 1 }, new Product { Name = "Table", CategoryId = 1 });
        await before.SaveChangesAsync();

        using var after = new ShopContext(TestOptions.For<ShopContext>(_database).UseTranslations(new LanguageSet("en", "de")).Options);
        Scripts.Migrate(before, after);
    }

    private async Task RunAsync(string[] args, Func<HttpClient, Task> visit)
    {
        var builder = NewBuilder(_log);
        var connection = _database.ConnectionString;

        var languages = new LanguageSet("en", "de"); // first, the language that your rows are in today
        builder.Services.AddDbContext<ShopContext>(options => options.UseSqlite(connection).UseTranslations(languages));

        var app = builder.Build();
        await using var disposal = app;

        if (await app.Services.RunTranslationCommandAsync<ShopContext>(args))
        {
            return;
        }

        app.UseRequestLocalization("en", "de");
        app.MapGet("/products", (ShopContext db) => db.Products.OrderBy(p => p.Name).Select(p => p.Category.Name + ": " + p.Name));

        app.MapPut("/products", async (Product posted, ShopContext db) =>
        {
            db.UpdateInLanguage(posted, db.GetLanguage().Tag); // was db.Update(posted)
            await db.SaveChangesAsync();
        });

        await app.StartAsync();
        using var browser = new HttpClient { BaseAddress = new Uri(app.Urls.Single()) };
        await visit(browser);
    }

    public sealed class Category
    {
        public int Id { get; set; }

        public string Name { get; set; } = "";
    }

    public sealed class Product
    {
        public int Id { get; set; }

        public string Name { get; set; } = "";

        public string? Description { get; set; }

        public int CategoryId { get; set; }

        public Category Category { get; set; }
    }

    public class EnglishShopContext(DbContextOptions options) : DbContext(options)
    {
        public DbSet<Product> Products => Set<Product>();

        protected override void OnModelCreating(ModelBuilder modelBuilder) =>
            modelBuilder.Entity<Category>().HasData(new Category { Id = 1, Name = "Furniture" });
    }

    public sealed class ShopContext(DbContextOptions<ShopContext> options) : EnglishShopContext(options)
    {
        protected override void OnModelCreating(ModelBuilder modelBuilder)
        {
            base.OnModelCreating(modelBuilder);
            modelBuilder.Entity<Product>().Translate(p => p.Name).Translate(p => p.Description);
            modelBuilder.Entity<Category>().Translate(c => c.Name);
        }
    }

    private sealed class CategoryRecorder : ILoggerProvider
    {
        public ConcurrentBag<string> Categories { get; } = [];

        public ILogger CreateLogger(string categoryName) => new Logger(() => Categories.Add(categoryName));

        public void Dispose()
        {
        }

        private sealed class Logger(Action record) : ILogger
        {
            public IDisposable? BeginScope<TState>(TState state) => null;

            public bool IsEnabled(LogLevel logLevel) => true;

            public void Log<TState>(LogLevel level, EventId id, TState state, Exception? error, Func<TState, Exception?, string> format) =>
                record();
        }
    }
}
