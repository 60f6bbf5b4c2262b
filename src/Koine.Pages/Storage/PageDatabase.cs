using System.Text.RegularExpressions;
using Koine.EntityFrameworkCore.Internals;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;

namespace Koine.Pages.Storage;

/// <summary>
/// The application's context, as the pages use it. Its queries track nothing, so they never meet the application's entities.
/// </summary>
internal sealed partial class PageDatabase(DbContext context, TimeProvider clock)
{
    public const string TrashFilter = "Koine.Trash";

    public DbContext Context => context;

    public PageModel Model => field ??= PageModel.Of(context);

    public LanguageSet Languages => field ??= context.GetLanguages();

    /// <summary>Whole seconds, which both databases keep exactly.</summary>
    public DateTime Now => DateTimeOffset.FromUnixTimeSeconds(clock.GetUtcNow().ToUnixTimeSeconds()).UtcDateTime;

    public IQueryable<Page> Pages => Rows<Page>();

    public IQueryable<Page> PagesWithTrash => Pages.IgnoreQueryFilters([TrashFilter]);

    /// <summary>Also those that the application's own filters hide. They still have their place, their slugs and their text.</summary>
    public IQueryable<Page> AllPages => Pages.IgnoreQueryFilters();

    public IQueryable<PageComponent> Components => Rows<PageComponent>();

    public IQueryable<PageComponent> ComponentsWithTrash => Components.IgnoreQueryFilters([TrashFilter]).IncludingHidden();

    public IQueryable<Publication> Publications => Rows<Publication>();

    public IQueryable<Address> Addresses => Rows<Address>();

    public IQueryable<TRow> Rows<TRow>()
        where TRow : class
    {
        // Reading the model first explains a missing HasPages better than EF Core would.
        _ = Model;
        return context.Set<TRow>().AsNoTracking();
    }

    public async Task<Page> GetPageAsync(int id, CancellationToken cancellationToken) =>
        await Pages.FirstOrDefaultAsync(page => page.Id == id, cancellationToken) ?? throw PageException.NoSuchPage(id);

    /// <summary>Runs a change in a transaction, while no other node changes the tree. The work may be repeated.</summary>
    public async Task<TResult> ChangeAsync<TResult>(Func<Task<TResult>> work, CancellationToken cancellationToken)
    {
        // Outside the transaction, because a retry could not save them a second time.
        await context.SaveChangesAsync(cancellationToken);
        return await WhileLockedAsync(
            async () =>
            {
                var result = await work();
                await RenewStampAsync(cancellationToken);
                return result;
            },
            cancellationToken);
    }

    /// <inheritdoc cref="ChangeAsync{TResult}"/>
    public Task ChangeAsync(Func<Task> work, CancellationToken cancellationToken) => ChangeAsync(
        async () =>
        {
            await work();
            return true;
        },
        cancellationToken);

    /// <summary>Like <see cref="ChangeAsync{TResult}"/>, for work that changes nothing which visitors see.</summary>
    public Task<TResult> WhileLockedAsync<TResult>(Func<Task<TResult>> work, CancellationToken cancellationToken) =>
        TranslationSession.Of(context).Sql.AtomicallyAsync(
            async () =>
            {
                var locked = await Rows<StateRow>()
                    .Where(row => row.Name == StateRow.Format && row.Value == StateRow.CurrentFormat)
                    .ExecuteUpdateAsync(row => row.SetProperty(state => state.Value, StateRow.CurrentFormat), cancellationToken);
                return locked == 1 ? await work() : throw UnknownFormat();
            },
            Execution.Asynchronous(cancellationToken));

    /// <summary>Saves new entities, and leaves the context as it was even if that fails.</summary>
    public async Task InsertAsync(IReadOnlyCollection<object> entities, CancellationToken cancellationToken)
    {
        try
        {
            context.AddRange(entities);
            await context.SaveChangesAsync(cancellationToken);
        }
        finally
        {
            Forget(entities);
        }
    }

    public void Forget(IEnumerable<object> entities)
    {
        foreach (var entity in entities)
        {
            context.Entry(entity).State = EntityState.Detached;
        }
    }

    public Task<string> GetStampAsync(CancellationToken cancellationToken) =>
        Rows<StateRow>().Where(row => row.Name == StateRow.Stamp).Select(row => row.Value).SingleAsync(cancellationToken);

    // Random, since a counter would repeat itself after a backup is restored.
    public Task RenewStampAsync(CancellationToken cancellationToken)
    {
        var stamp = Guid.NewGuid().ToString("N");
        return Rows<StateRow>()
            .Where(row => row.Name == StateRow.Stamp)
            .ExecuteUpdateAsync(row => row.SetProperty(state => state.Value, stamp), cancellationToken);
    }

    public async Task CheckFormatAsync(CancellationToken cancellationToken)
    {
        if (!await Rows<StateRow>().AnyAsync(row => row.Name == StateRow.Format && row.Value == StateRow.CurrentFormat, cancellationToken))
        {
            throw UnknownFormat();
        }
    }

    /// <summary>Runs SQL in which <c>[Page]</c> stands for that entity type's table and <c>{0}</c> for a parameter.</summary>
    public Task<int> ExecuteAsync(string sql, object[] parameters, CancellationToken cancellationToken) =>
        context.Database.ExecuteSqlRawAsync(WithTables(sql), parameters, cancellationToken);

    /// <inheritdoc cref="ExecuteAsync"/>
    public Task<List<TRow>> QueryAsync<TRow>(string sql, object[] parameters, CancellationToken cancellationToken) =>
        context.Database.SqlQueryRaw<TRow>(WithTables(sql), parameters).ToListAsync(cancellationToken);

    private static InvalidOperationException UnknownFormat() => new(
        $"The pages in this database are not in format {StateRow.CurrentFormat}, the only one that this release of Koine knows. " +
        "A newer release has probably written them. Nothing was changed; upgrade Koine.Pages.");

    [GeneratedRegex(@"\[(\w+)\]")]
    private static partial Regex TableName();

    private string WithTables(string sql) => TableName().Replace(sql, match =>
    {
        var type = Model.OwnTypes[match.Groups[1].Value];
        return context.GetService<ISqlGenerationHelper>().DelimitIdentifier(type.GetTableName()!, type.GetSchema());
    });
}
