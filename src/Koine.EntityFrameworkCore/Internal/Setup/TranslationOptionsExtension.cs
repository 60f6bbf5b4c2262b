using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata.Conventions.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Update;
using Microsoft.Extensions.DependencyInjection;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>What <c>UseTranslations</c> adds to a context's options, and the list of EF's services that Koine wraps.</summary>
internal sealed class TranslationOptionsExtension(LanguageSource languages, bool assumesContextLanguage) : IDbContextOptionsExtension
{
    // ReplaceService would drop Koine's wrapper, and without any of these, text would be read or written in the wrong language.
    private static readonly Type[] VitalServices =
    [
        typeof(IDatabase),
        typeof(IModelSource),
        typeof(IModificationCommandBatchFactory),
        typeof(IQueryTranslationPostprocessorFactory),
        typeof(IQuerySqlGeneratorFactory),
    ];

    public LanguageSource Languages => languages;

    public bool AssumesContextLanguage => assumesContextLanguage;

    public DbContextOptionsExtensionInfo Info => field ??= new ExtensionInfo(this);

    public void ApplyServices(IServiceCollection services)
    {
        services.AddSingleton(SqlDialect.Create);
        services.AddScoped<TranslationSession>();
        services.AddScoped<IResettableService>(provider => provider.GetRequiredService<TranslationSession>());
        services.AddScoped<SqlRunner>();
        services.AddScoped<StorageConvention>();

        new EntityFrameworkRelationalServicesBuilder(services)
            .TryAdd<IConventionSetPlugin, TranslationConventions>()
            .TryAdd<IMethodCallTranslatorPlugin, TranslationFunctionTranslator>();

        services.Decorate<IModelSource, TranslatingModelSource>();
        services.Decorate<IDatabase, TranslatingDatabase>();
        services.Decorate<IQueryTranslationPostprocessorFactory, TranslatingPostprocessorFactory>();
        services.Decorate<IQuerySqlGeneratorFactory, BulkUpdateSqlGeneratorFactory>();
        services.Decorate<IModificationCommandBatchFactory, TranslatingBatchFactory>();
        services.Decorate<IEntityEntryGraphIterator, WatchingGraphIterator>();
        services.Decorate<IMigrationsModelDiffer, TranslatingModelDiffer>();
        services.Decorate<IMigrationsSqlGenerator, TranslatingMigrationsSqlGenerator>();
        services.Decorate<IMigrator, GuardedMigrator>();
        services.Decorate<QueryContextDependencies>((provider, original) => original with
        {
            ExecutionStrategy = new GuardedExecutionStrategy(original.ExecutionStrategy, provider.GetRequiredService<TranslationSession>()),
        });
    }

    public void Validate(IDbContextOptions options)
    {
        var provider = options.Extensions.TakeWhile(extension => extension != this).FirstOrDefault(other => other.Info.IsDatabaseProvider)
            ?? throw new InvalidOperationException(
                "UseTranslations must follow the database provider: options.UseSqlite(…).UseTranslations(…).");
        SqlDialect.EnsureSupported(provider.GetType().Assembly.GetName().Name!);

        var core = options.FindExtension<CoreOptionsExtension>();
        if (core?.InternalServiceProvider is not null)
        {
            throw new InvalidOperationException(
                "UseTranslations has to add services to EF Core, which UseInternalServiceProvider prevents. Remove that call.");
        }

        if (core?.ReplacedServices?.Keys.Select(key => key.Item1).FirstOrDefault(VitalServices.Contains) is { } replaced)
        {
            throw new InvalidOperationException(
                $"ReplaceService<{replaced.Name}> would remove a service that translations depend on. Register your " +
                "implementation from an IDbContextOptionsExtension that is added before UseTranslations; Koine then wraps it.");
        }
    }

    // Languages are read from the options at run time, so all language sets share one service provider.
    private sealed class ExtensionInfo(TranslationOptionsExtension extension) : DbContextOptionsExtensionInfo(extension)
    {
        public override bool IsDatabaseProvider => false;

        public override string LogFragment => $"Translations={extension.Languages.Set} ";

        public override int GetServiceProviderHashCode() => 0;

        public override bool ShouldUseSameServiceProvider(DbContextOptionsExtensionInfo other) => other is ExtensionInfo;

        public override void PopulateDebugInfo(IDictionary<string, string> debugInfo) => debugInfo["Koine:Translations"] = "1";
    }
}
