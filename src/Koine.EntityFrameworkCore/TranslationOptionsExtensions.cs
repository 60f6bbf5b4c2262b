using Koine;
using Koine.EntityFrameworkCore.Internals;

namespace Microsoft.EntityFrameworkCore;

/// <summary>Turns translations on for a context.</summary>
public static class TranslationOptionsExtensions
{
    /// <summary>Makes the context read and write translated properties in the user's language. Call it after the provider.</summary>
    /// <param name="optionsBuilder">Options that already name a provider, through <c>UseSqlite</c> or <c>UseNpgsql</c>.</param>
    /// <param name="languages">The application's languages. The first is the language of the original columns.</param>
    /// <param name="configure">Sets further options.</param>
    public static DbContextOptionsBuilder UseTranslations(
        this DbContextOptionsBuilder optionsBuilder,
        LanguageSet languages,
        Action<TranslationOptionsBuilder>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(optionsBuilder);
        ArgumentNullException.ThrowIfNull(languages);

        var options = new TranslationOptionsBuilder();
        configure?.Invoke(options);
        var extension = new TranslationOptionsExtension(LanguageSource.Of(languages), options.AssumesContextLanguage);
        ((IDbContextOptionsBuilderInfrastructure)optionsBuilder).AddOrUpdateExtension(extension);
        return optionsBuilder;
    }

    /// <inheritdoc cref="UseTranslations(DbContextOptionsBuilder, LanguageSet, Action{TranslationOptionsBuilder})"/>
    public static DbContextOptionsBuilder<TContext> UseTranslations<TContext>(
        this DbContextOptionsBuilder<TContext> optionsBuilder,
        LanguageSet languages,
        Action<TranslationOptionsBuilder>? configure = null)
        where TContext : DbContext
    {
        UseTranslations((DbContextOptionsBuilder)optionsBuilder, languages, configure);
        return optionsBuilder;
    }
}
