namespace Koine.EntityFrameworkCore.Tests;

/// <summary>A context whose model a test describes in place.</summary>
public sealed class AdHocContext(DbContextOptions<AdHocContext> options, Action<ModelBuilder> configure) : DbContext(options), IVariesModel
{
    public object Variant => configure;

    public static AdHocContext Create(TestDatabase database, Action<ModelBuilder> configure, LanguageSet? languages = null) =>
        new(TestOptions.For<AdHocContext>(database).UseTranslations(languages ?? new LanguageSet("en", "de", "fr")).Options, configure);

    protected override void OnModelCreating(ModelBuilder modelBuilder) => configure(modelBuilder);
}
