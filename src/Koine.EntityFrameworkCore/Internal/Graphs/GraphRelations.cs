using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>The loaded navigations of some entities that lead elsewhere in another language. Create it before their keys change.</summary>
internal sealed class GraphRelations
{
    private readonly TranslationSession _session;
    private readonly LanguageView _view;
    private readonly List<NavigationEntry> _navigations;

    public GraphRelations(TranslationSession session, LanguageView view, List<EntityEntry> entries)
    {
        _session = session;
        _view = view;
        var stored = entries.Where(entry => entry.State != EntityState.Added);
        _navigations = [.. stored.SelectMany(entry => entry.Navigations).Where(IsLoadedAndTranslated)];
        if (_navigations.Find(navigation => LinksOf(navigation).Any(link => link.State != EntityState.Unchanged)) is { } changed)
        {
            throw new InvalidOperationException(
                $"'{Errors.NameOf(changed.Metadata)}' has unsaved changes, which belong to its present language. Call SaveChanges first.");
        }
    }

    public async Task ReloadAsync(Execution execution)
    {
        var groups = _navigations.GroupBy(item => (item.Metadata, IsTracked: item.EntityEntry.State != EntityState.Detached));
        foreach (var group in groups)
        {
            var reload = group.Key.Metadata is ISkipNavigation links
                ? ReloadLinksAsync(links, [.. group], group.Key.IsTracked, execution)
                : ReloadReferencesAsync(((INavigation)group.Key.Metadata).ForeignKey, [.. group], group.Key.IsTracked, execution);
            await reload.ConfigureAwait(false);
        }
    }

    private static bool IsLoadedAndTranslated(NavigationEntry navigation)
    {
        var isTranslated = navigation.Metadata is INavigation reference
            ? reference.IsOnDependent && reference.ForeignKey.Properties[0].Has(Annotations.Translated)
            : navigation.Metadata.Has(Annotations.Translated);
        return isTranslated && (navigation.IsLoaded || EntityGraph.Targets(navigation).Count > 0);
    }

    private static object? ValueOf(EntityEntry entry, IReadOnlyList<IProperty> key) => entry.Property(key[0]).CurrentValue;

    private static object ValueOf(object entity, IReadOnlyList<IProperty> key) => key[0].GetGetter().GetClrValue(entity)!;

    private List<EntityEntry> LinksOf(NavigationEntry navigation)
    {
        if (navigation.Metadata is not ISkipNavigation { ForeignKey: var foreignKey }
            || navigation.EntityEntry.State == EntityState.Detached)
        {
            return [];
        }

        var owner = _session.Tracker.TryGetEntry(
            foreignKey.PrincipalKey,
            [ValueOf(navigation.EntityEntry, foreignKey.PrincipalKey.Properties)])!;
        return [.. _session.Tracker.GetDependents(owner, foreignKey).Select(link => link.ToEntityEntry())];
    }

    private async Task ReloadReferencesAsync(IForeignKey foreignKey, List<NavigationEntry> references, bool isTracked, Execution execution)
    {
        var keys = references.ConvertAll(reference => ValueOf(reference.EntityEntry, foreignKey.Properties));
        var targets = await LoadTargetsAsync(foreignKey, keys.OfType<object>(), isTracked, execution).ConfigureAwait(false);
        foreach (var (reference, key) in references.Zip(keys))
        {
            if (isTracked)
            {
                reference.IsLoaded = true;
            }
            else
            {
                // Going through the entry would clear the foreign key along with a null reference.
                reference.Metadata.PropertyInfo!.SetValue(
                    reference.EntityEntry.Entity,
                    key is null ? null : targets.GetValueOrDefault(key));
            }
        }
    }

    private async Task ReloadLinksAsync(ISkipNavigation navigation, List<NavigationEntry> collections, bool isTracked, Execution execution)
    {
        var accessor = navigation.GetCollectionAccessor()!;
        var ownerKey = navigation.ForeignKey.PrincipalKey.Properties;
        var owners = collections.ToLookup(
            collection => ValueOf(collection.EntityEntry, ownerKey)!,
            collection => collection.EntityEntry.Entity);
        foreach (var collection in collections)
        {
            var shownLinks = LinksOf(collection);
            EntityGraph.Targets(collection).ForEach(target => accessor.Remove(collection.EntityEntry.Entity, target));

            // EF Core takes the emptied collection for deleted links. They are only out of sight.
            collection.EntityEntry.DetectChanges();
            shownLinks.ForEach(link => link.State = EntityState.Detached);
        }

        var query = EntityQueries.WhereIn(
            _session.Context,
            navigation.JoinEntityType,
            navigation.ForeignKey.Properties[0],
            [.. owners.Select(owner => owner.Key)]);
        var links = await RunAsync(query, isTracked, execution).ConfigureAwait(false);
        var toTarget = navigation.Inverse.ForeignKey;
        var targets = await LoadTargetsAsync(toTarget, links.Select(link => ValueOf(link, toTarget.Properties)), isTracked, execution)
            .ConfigureAwait(false);
        if (isTracked)
        {
            collections.ForEach(collection => collection.IsLoaded = true);
            return;
        }

        foreach (var link in links)
        {
            if (targets.GetValueOrDefault(ValueOf(link, toTarget.Properties)) is { } target)
            {
                owners[ValueOf(link, navigation.ForeignKey.Properties)].ToList()
                    .ForEach(owner => accessor.Add(owner, target, forMaterialization: true));
            }
        }
    }

    // For tracked entities, EF Core fills the navigations by itself, so only the targets it does not have yet are loaded.
    private async Task<Dictionary<object, object>> LoadTargetsAsync(
        IForeignKey foreignKey,
        IEnumerable<object> keys,
        bool isTracked,
        Execution execution)
    {
        var key = foreignKey.PrincipalKey;
        var wanted = keys.Distinct().Where(value => !isTracked || _session.Tracker.TryGetEntry(key, [value]) is null).ToList();
        if (wanted.Count == 0)
        {
            return [];
        }

        var query = EntityQueries.WhereIn(_session.Context, foreignKey.PrincipalEntityType, key.Properties[0], wanted);
        var targets = await RunAsync(query, isTracked, execution).ConfigureAwait(false);
        targets.ForEach(target => _session.Entities.Switch(target, _view));
        return isTracked ? [] : targets.ToDictionary(target => ValueOf(target, key.Properties));
    }

    private Task<List<object>> RunAsync(IQueryable<object> query, bool isTracked, Execution execution) =>
        (isTracked ? query.AsTracking() : query.AsNoTracking()).InLanguage(_view.Tag).ToListAsync(execution);
}
