namespace Koine.EntityFrameworkCore.Tests.Content;

/// <summary>Belongs to a tenant, and has a key with awkward characters.</summary>
public class Memo
{
    public string Id { get; set; } = "";
    public string Tenant { get; set; } = "";
    public string Title { get; set; } = "";
}

/// <summary>Every kind of mapping, with a history and a tenant.</summary>
public sealed class ContentContext(DbContextOptions<WorldContext> options) : WorldContext(options)
{
    public string Tenant { get; set; } = "ours";

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        base.OnModelCreating(modelBuilder);
        modelBuilder.HasTranslationHistory();
        modelBuilder.Entity<Memo>().Translate(m => m.Title).HasQueryFilter(m => m.Tenant == Tenant);
        modelBuilder.Entity<Image>().HasQueryFilter(i => i.Id < 100);
        modelBuilder.Entity<Product>().Property(p => p.Price).HasPrecision(6, 2);
    }
}
