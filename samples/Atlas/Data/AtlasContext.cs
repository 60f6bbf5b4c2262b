using Atlas.Guide;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Atlas.Data;

public class AtlasContext(DbContextOptions<AtlasContext> options) : DbContext(options)
{
    public static string DefaultConnection { get; } =
        new SqliteConnectionStringBuilder { DataSource = Path.Combine(AppContext.BaseDirectory, "atlas.db") }.ConnectionString;

    public DbSet<Continent> Continents => Set<Continent>();

    public DbSet<Country> Countries => Set<Country>();

    public DbSet<City> Cities => Set<City>();

    public DbSet<Stay> Stays => Set<Stay>();

    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) => TextSearch.AddTo(optionsBuilder);

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        // These calls are all that makes the model multilingual. The entity classes know nothing of languages.
        modelBuilder.Entity<Continent>().Translate(continent => continent.Name);
        modelBuilder.Entity<Country>().Translate(country => country.Name, field => field.OrderByAlphabet());
        modelBuilder.Entity<City>().Translate(city => city.Name, field => field.OrderByAlphabet());
        modelBuilder.Entity<Stay>().Translate(stay => stay.Title).Translate(stay => stay.Description);
        modelBuilder.HasTranslationHistory();

        // Pages are translated entities too. Each class that derives from Page or PageComponent is a type that editors can choose.
        modelBuilder.HasPages();
        modelBuilder.Entity<HomePage>();
        modelBuilder.Entity<Article>().Translate(article => article.Summary).Translate(article => article.Body);
        modelBuilder.Entity<CountryFacts>();

        modelBuilder.Entity<Continent>().HasKey(continent => continent.Code);
        modelBuilder.Entity<Country>().HasKey(country => country.Code);
        modelBuilder.Entity<Country>().HasMany(country => country.Cities).WithOne().IsRequired();
        modelBuilder.Entity<Country>().HasMany(country => country.Stays).WithOne().IsRequired();
        modelBuilder.Entity<Stay>().Property(stay => stay.Title).HasMaxLength(Stay.MaxTitleLength);
        modelBuilder.Entity<Stay>().Property(stay => stay.Description).HasMaxLength(Stay.MaxDescriptionLength);
        TextSearch.AddTo(modelBuilder);
    }
}
