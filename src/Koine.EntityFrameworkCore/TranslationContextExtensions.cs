using Koine;
using Koine.EntityFrameworkCore.Internals;
using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Microsoft.EntityFrameworkCore;

/// <summary>The language of a context, and work on many entities at once.</summary>
public static class TranslationContextExtensions
{
    /// <summary>
    /// Makes the context use this language, or the closest configured one, instead of the current UI culture. Null returns to
    /// the culture. Entities that are already loaded stay in their language.
    /// </summary>
    public static TContext UseLanguage<TContext>(this TContext context, string? language)
        where TContext : DbContext
    {
        TranslationSession.Of(context).ChosenLanguage = language is null ? null : Language.Parse(language).Tag;
        return context;
    }

    /// <summary>The configured language in which the context now runs queries and adds entities.</summary>
    public static Language GetLanguage(this DbContext context)
    {
        var session = TranslationSession.Of(context);
        return session.LanguageSet.Get(session.CurrentView.Tag);
    }

    /// <summary>The languages given to <c>UseTranslations</c>.</summary>
    public static LanguageSet GetLanguages(this DbContext context) => TranslationSession.Of(context).LanguageSet;

    /// <summary>
    /// Like <c>Update</c>, for a detached entity and its relations whose text is in this language. A text that equals what
    /// the language shows already, such as a fallback, is not stored.
    /// </summary>
    public static EntityEntry<TEntity> UpdateInLanguage<TEntity>(this DbContext context, TEntity entity, string language)
        where TEntity : class
    {
        var session = TranslationSession.Of(context);
        var view = session.Languages.View(session.Languages.Get(language));
        session.Entities.AttachIn(view, () => context.Update(entity));
        return context.Entry(entity).AssumeLanguage(language);
    }

    /// <summary>
    /// Loads all translations of these entities, tracked or not, in one statement per table. <c>GetTranslation</c> and
    /// <c>GetTranslations</c> then answer from memory.
    /// </summary>
    public static void LoadTranslations(this DbContext context, params IEnumerable<object> entities) =>
        Load(context, entities, Execution.Synchronous).Completed();

    /// <inheritdoc cref="LoadTranslations"/>
    public static Task LoadTranslationsAsync(
        this DbContext context,
        IEnumerable<object> entities,
        CancellationToken cancellationToken = default) =>
        Load(context, entities, Execution.Asynchronous(cancellationToken));

    /// <summary>An entity together with all that is loaded into its navigations, and theirs.</summary>
    public static TranslationGraph Graph(this DbContext context, object entity) =>
        new(TranslationSession.Of(context), [entity], isList: false);

    /// <summary>These entities together with all that is loaded into their navigations, and theirs.</summary>
    public static TranslationGraph Graph(this DbContext context, IEnumerable<object> entities) =>
        new(TranslationSession.Of(context), [.. entities], isList: true);

    /// <summary>Counts, for each translated entity type and language, the rows that <c>TranslatedInto</c> would keep.</summary>
    /// <remarks>It takes one statement per type. Query filters apply; rows that are hidden in a language count.</remarks>
    public static IReadOnlyList<TranslationCoverage> GetTranslationCoverage(this DbContext context) =>
        CoverageQuery.RunAsync(TranslationSession.Of(context), Execution.Synchronous).Completed();

    /// <inheritdoc cref="GetTranslationCoverage"/>
    public static Task<IReadOnlyList<TranslationCoverage>> GetTranslationCoverageAsync(
        this DbContext context,
        CancellationToken cancellationToken = default) =>
        CoverageQuery.RunAsync(TranslationSession.Of(context), Execution.Asynchronous(cancellationToken));

    private static Task Load(DbContext context, IEnumerable<object> entities, Execution execution)
    {
        var session = TranslationSession.Of(context);
        var fields = entities.SelectMany(entity => TrackedField.AllOf(session, context.Entry(entity)));
        return TranslationLoader.LoadAsync(session, fields, execution);
    }
}
