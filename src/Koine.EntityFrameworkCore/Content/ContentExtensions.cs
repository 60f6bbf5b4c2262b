using System.Text.Json;
using Koine;
using Koine.EntityFrameworkCore.Internals;

namespace Microsoft.EntityFrameworkCore;

/// <summary>Treats the rows of translated entity types as units to translate, with states and a history.</summary>
public static class ContentExtensions
{
    /// <summary>
    /// Adds a table of states, a table of changes, and for each translated table a trigger that notices changed source texts.
    /// It needs a migration. The application's queries never touch these tables.
    /// </summary>
    public static ModelBuilder HasTranslationHistory(this ModelBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        return builder.Model.Has(Annotations.Format)
            ? builder.HasAnnotation(ContentSchema.Annotation, true)
            : throw new InvalidOperationException(Errors.UseTranslationsIsMissing);
    }

    /// <summary>A source for each translated hierarchy and owned collection. They work through this context and its filters.</summary>
    /// <exception cref="InvalidOperationException">The model does not call <see cref="HasTranslationHistory"/>.</exception>
    public static IReadOnlyList<IUnitSource> GetContentSources(this DbContext context) =>
        new ContentSession(context, new ContentOptions()).GetSources();

    /// <summary>The source that an entity type's rows belong to.</summary>
    /// <exception cref="InvalidOperationException">The type is not translated, or the model keeps no history.</exception>
    public static IUnitSource GetContentSource<TEntity>(this DbContext context)
        where TEntity : class =>
        new ContentSession(context, new ContentOptions()).GetSources().Find(source => source.Type.Includes(typeof(TEntity)))
        ?? throw Errors.NotTranslated(typeof(TEntity).Name);

    /// <summary>
    /// Gives a new or tracked entity the values of a request's <c>translations</c> object, and saves all the context's changes.
    /// Null removes a value, and what is left out stays. If the model keeps a history, the entity's changed texts enter it.
    /// </summary>
    /// <param name="context">The context that tracks the entity.</param>
    /// <param name="entity">The entity.</param>
    /// <param name="translations">An object such as <c>{"de": {"name": "…"}}</c>; null if the request has none.</param>
    /// <param name="actor">Who changes it, as the history will name them.</param>
    /// <param name="cancellationToken">Gives up, leaving the database as it was.</param>
    /// <returns>
    /// Messages by place, such as <c>translations.de.name</c>, for a validation problem. Unless it is empty, nothing was saved.
    /// </returns>
    public static Task<Dictionary<string, string[]>> SaveWithTranslationsAsync(
        this DbContext context,
        object entity,
        JsonElement? translations,
        string actor,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(entity);
        ArgumentNullException.ThrowIfNull(actor);
        var session = new ContentSession(context, new ContentOptions());
        return new RequestSave(session, context.Entry(entity), cancellationToken).RunAsync(translations ?? default, actor);
    }
}
