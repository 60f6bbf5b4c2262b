using System.Runtime.CompilerServices;
using Koine.Pages.Seo;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.Extensions.Options;

namespace Koine.Pages.Caching;

/// <summary>
/// Notices when a save changes what pages show without being published: components, SEO templates, the application's rows.
/// </summary>
internal sealed class ChangeWatcher(IOptions<KoinePagesOptions> options, TimeProvider clock) : SaveChangesInterceptor
{
    // The components that each running save may change. A new one has its id only afterwards.
    private readonly ConditionalWeakTable<DbContext, List<PageComponent>> _saving = [];

    public override InterceptionResult<int> SavingChanges(DbContextEventData eventData, InterceptionResult<int> result)
    {
        var context = eventData.Context!;
        _saving.Remove(context);
        var entries = context.ChangeTracker.Entries().ToList();
        if (entries.Exists(IsShownChange))
        {
            _saving.Add(context, [.. entries.Select(entry => entry.Entity).OfType<PageComponent>()]);
        }

        return result;
    }

    public override ValueTask<InterceptionResult<int>> SavingChangesAsync(
        DbContextEventData eventData,
        InterceptionResult<int> result,
        CancellationToken cancellationToken = default) =>
        new(SavingChanges(eventData, result));

    public override int SavedChanges(SaveChangesCompletedEventData eventData, int result)
    {
        if (_saving.TryGetValue(eventData.Context!, out _))
        {
            // Off the caller's synchronization context, which waiting here would block.
            Task.Run(() => FollowAsync(eventData.Context!)).GetAwaiter().GetResult();
        }

        return result;
    }

    public override async ValueTask<int> SavedChangesAsync(
        SaveChangesCompletedEventData eventData,
        int result,
        CancellationToken cancellationToken = default)
    {
        await FollowAsync(eventData.Context!);
        return result;
    }

    private static IEntityType OwnerOf(IEntityType type) =>
        type.FindOwnership() is { } ownership ? OwnerOf(ownership.PrincipalEntityType) : type;

    private bool IsShownChange(EntityEntry entry) => entry switch
    {
        { State: EntityState.Unchanged } => false,
        { State: EntityState.Deleted, Entity: Page } => true,
        _ => options.Value.ShownTypes.Exists(OwnerOf(entry.Metadata).ClrType.IsAssignableTo),
    };

    // The changes are saved, so this is not given up when their request is.
    private async Task FollowAsync(DbContext context)
    {
        if (!_saving.TryGetValue(context, out var components))
        {
            return;
        }

        _saving.Remove(context);
        var db = new PageDatabase(context, clock);
        if (components.Count > 0)
        {
            await ComponentDates.NoteAsync(db, components.ConvertAll(component => component.Id));
        }

        await db.RenewStampAsync(CancellationToken.None);
    }
}
