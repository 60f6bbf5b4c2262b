using System.Data.Common;
using System.Runtime.CompilerServices;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>What the sources of one context share.</summary>
internal sealed class ContentSession
{
    private static readonly ConditionalWeakTable<DbContext, SemaphoreSlim> Turns = [];

    public ContentSession(DbContext context, ContentOptions options)
    {
        Translations = TranslationSession.Of(context);
        Model = ContentModel.Of(Translations.Model);
        Types = [.. Model.Types.Where(type => !options.Excluded.Any(type.IsPartOf))];
        Schema = new ContentSchema(context.Model, Dialect);
    }

    public TranslationSession Translations { get; }

    public ContentModel Model { get; }

    /// <summary>The types that are on offer.</summary>
    public List<ContentType> Types { get; }

    public ContentSchema Schema { get; }

    public DbContext Context => Translations.Context;

    public LanguageSet Languages => Translations.LanguageSet;

    public SqlDialect Dialect => Translations.Model.Dialect;

    public bool KeepsHistory => Context.Model.Has(ContentSchema.Annotation);

    public List<ContentSource> GetSources() => KeepsHistory
        ? Types.ConvertAll(type => new ContentSource(this, type))
        : throw new InvalidOperationException(
            $"'{Context.GetType().Name}' has no place for the states and the history of translations. Call " +
            "modelBuilder.HasTranslationHistory() in OnModelCreating, then add a migration and apply it.");

    /// <summary>A context does one thing at a time, but whoever holds several sources cannot know that they share one.</summary>
    public async Task<T> InTurnAsync<T>(Func<Task<T>> work, CancellationToken cancellationToken)
    {
        var turn = Turns.GetValue(Context, _ => new SemaphoreSlim(1));
        await turn.WaitAsync(cancellationToken);
        try
        {
            return await work();
        }
        finally
        {
            turn.Release();
        }
    }

    public Task<List<T>> QueryAsync<T>(
        string sql,
        SqlArguments arguments,
        Func<DbDataReader, T> read,
        CancellationToken cancellationToken) =>
        Translations.Sql.QueryAsync(sql, arguments.Items, read, Execution.Asynchronous(cancellationToken));
}
