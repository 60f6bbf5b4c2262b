using System.Security.Claims;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;

namespace Koine.AspNetCore.Tests.Content;

public class Product
{
    public int Id { get; set; }
    public string Name { get; set; } = "";
    public decimal Price { get; set; }
    public string Tenant { get; set; } = "ours";
}

public class Folder
{
    public string Id { get; set; } = "";
    public string Title { get; set; } = "";
}

public class InternalNote
{
    public int Id { get; set; }
    public string Text { get; set; } = "";
}

public class ShopContext(DbContextOptions<ShopContext> options, IHttpContextAccessor accessor) : DbContext(options)
{
    private readonly string _tenant = accessor.HttpContext?.User.FindFirstValue("tenant") ?? "ours";

    public DbSet<Product> Products => Set<Product>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<Product>().Translate(p => p.Name).Translate(p => p.Price);
        modelBuilder.HasTranslationHistory();

        modelBuilder.Entity<Product>().HasQueryFilter(p => p.Tenant == _tenant).Property(p => p.Name).HasMaxLength(20);
        modelBuilder.Entity<Folder>().Translate(f => f.Title);
        modelBuilder.Entity<InternalNote>().Translate(n => n.Text);
    }
}

public sealed record JsonReply(int Status, JsonNode? Body, string? ETag, string? MediaType);

/// <summary>A shop with two products, on a real server. The header <c>X-User</c> signs in with a role, and perhaps a tenant.</summary>
public sealed class ShopSite : IAsyncDisposable
{
    private readonly TestDatabase _database = new(DatabaseKind.Sqlite);
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false });
    private TestSite? _site;

    public ShopSite()
    {
        Builder.Services.AddHttpContextAccessor().AddRouting();
        Builder.Services.AddDbContext<ShopContext>(options =>
            options.UseSqlite(_database.ConnectionString).UseTranslations(new LanguageSet("en", "de", "fr")));
        Builder.Services.AddAuthorizationBuilder()
            .AddPolicy("Editors", policy => policy.RequireRole("editor"))
            .AddPolicy("Germans", policy => policy.RequireRole("german").RequireAssertion(context =>
                context.Resource is KoineResource { Source: "content/product", Language: null or { Tag: "de" } }));
    }

    public WebApplicationBuilder Builder { get; } = TestSite.CreateBuilder();

    public async Task StartAsync(WebApplication app)
    {
        app.Use((http, next) =>
        {
            if (http.Request.Headers["X-User"].ToString().Split('@') is [{ Length: > 0 } role, .. var tenant])
            {
                Claim[] claims =
                    [new(ClaimTypes.Name, role), new(ClaimTypes.Role, role), .. tenant.Select(name => new Claim("tenant", name))];
                http.User = new ClaimsPrincipal(new ClaimsIdentity(claims, "test"));
            }

            return next(http);
        });
        using (var scope = app.Services.CreateScope())
        {
            var db = scope.ServiceProvider.GetRequiredService<ShopContext>().UseLanguage("en");
            db.Database.EnsureCreated();
            db.Add(new Product { Name = "Chair", Price = 9.5m }).SetTranslation(p => p.Name, "de", "Stuhl");
            db.AddRange(new Product { Name = "Theirs", Tenant = "theirs" }, new Folder { Id = "a/b ü", Title = "Folder" });
            db.SaveChanges();
        }

        _site = await TestSite.StartAsync(app);
    }

    public async Task<JsonReply> SendAsync(string method, string url, string? json = null, string user = "editor", string? ifMatch = null)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), _site.Origin + url);
        request.Content = json is null ? null : new StringContent(json, Encoding.UTF8, "application/json");
        request.Headers.TryAddWithoutValidation("X-User", user);
        if (ifMatch is not null)
        {
            request.Headers.TryAddWithoutValidation("If-Match", ifMatch);
        }

        using var response = await _client.SendAsync(request);
        var body = await response.Content.ReadAsStringAsync();
        var mediaType = response.Content.Headers.ContentType?.MediaType;
        return new JsonReply(
            (int)response.StatusCode,
            body.Length == 0 ? null : JsonNode.Parse(body),
            response.Headers.ETag?.Tag,
            mediaType);
    }

    public async ValueTask DisposeAsync()
    {
        _client.Dispose();
        if (_site is not null)
        {
            await _site.DisposeAsync();
        }

        _database.Dispose();
    }
}
