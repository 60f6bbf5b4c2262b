using Microsoft.EntityFrameworkCore.Update;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>All that Koine knows about one context. A pooled context forgets it when it is returned.</summary>
internal sealed class TranslationSession(ICurrentDbContext currentContext, IDbContextOptions options) : IResettableService
{
    private readonly TranslationOptionsExtension _options = options.FindExtension<TranslationOptionsExtension>()!;
    private EntityLanguages? _entities;

    public DbContext Context => currentContext.Context;

    public TranslationModel Model => field ??= TranslationModel.Of(Context);

    public LanguageSet LanguageSet => _options.Languages.Set;

    public LanguageSnapshot Languages => _options.Languages.Current;

    public bool AssumesContextLanguage => _options.AssumesContextLanguage;

    /// <summary>The language given to <c>UseLanguage</c>, if any.</summary>
    public string? ChosenLanguage { get; set; }

    public LanguageView CurrentView => ChosenLanguage is null ? Languages.AmbientView : Languages.RequestedView(ChosenLanguage);

    public IUpdateAdapter Tracker => field ??= Context.GetService<IUpdateAdapterFactory>().Create();

    public SqlRunner Sql => field ??= Context.GetService<SqlRunner>();

    public FormatGuard Format => field ??= new FormatGuard(this, Context.GetService<IRelationalConnection>());

    public EntityLanguages Entities => _entities ??= new EntityLanguages(this);

    /// <summary>False while no tracked entity can be in another language than the context's.</summary>
    public bool MayTrackOtherLanguages => _entities?.MayDifferFrom(CurrentView) == true;

    /// <summary>Set once EF Core has asked for its <see cref="IDatabase"/>, which other libraries may wrap in turn.</summary>
    public TranslatingDatabase? Database { get; set; }

    /// <summary>The query that EF Core is compiling at this moment.</summary>
    public QueryCompilation? Compilation { get; set; }

    /// <summary>What the running <c>SaveChanges</c> writes besides what EF Core knows of.</summary>
    public SavePlan? Save { get; set; }

    public static TranslationSession Of(DbContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        var session = context.GetInfrastructure().GetService(typeof(TranslationSession));
        return session as TranslationSession ?? throw new InvalidOperationException(Errors.UseTranslationsIsMissing);
    }

    public void ResetState()
    {
        ChosenLanguage = null;
        _entities?.Retire();
        _entities = null;
    }

    public Task ResetStateAsync(CancellationToken cancellationToken = default)
    {
        ResetState();
        return Task.CompletedTask;
    }
}
