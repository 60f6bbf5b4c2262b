using System.Collections;
using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Walks what is loaded into the navigations of some entities. It loads nothing, not even lazily.</summary>
internal sealed class EntityGraph(TranslationSession session, IReadOnlyList<object> roots)
{
    /// <summary>Each entity with the one that decides its language.</summary>
    public List<(EntityEntry Entry, EntityEntry Root)> Entries()
    {
        var seen = new HashSet<object>(ReferenceEqualityComparer.Instance);
        var entries = roots.Where(seen.Add)
            .Select(session.Context.Entry)
            .Select(entry => (Entry: entry, Root: session.Entities.RootOf(entry)))
            .ToList();
        for (var position = 0; position < entries.Count; position++)
        {
            var (entry, root) = entries[position];
            foreach (var navigation in entry.Navigations)
            {
                var isOwned = navigation.Metadata.TargetEntityType.IsOwned();
                foreach (var related in Targets(navigation).Where(seen.Add))
                {
                    // An owned type may be mapped several times, so only its navigation can tell which one an object is.
                    var target = isOwned ? OwnedEntry(navigation, related) : session.Context.Entry(related);
                    entries.Add((target, isOwned ? root : target));
                }
            }
        }

        return entries.FindAll(item => item.Entry.State != EntityState.Deleted);
    }

    /// <summary>The graph that starts at the owners of any owned roots, since an owner and all that it owns have one language.</summary>
    public EntityGraph WithOwners() => new(session, [.. roots.Select(root => session.Entities.RootOf(session.Context.Entry(root)).Entity)]);

    public IEnumerable<TrackedField> Fields() => Entries().SelectMany(item => TrackedField.OwnOf(session, item.Entry, item.Root));

    public static List<object> Targets(NavigationEntry navigation) => navigation.CurrentValue switch
    {
        null => [],
        IEnumerable items when navigation.Metadata.IsCollection => [.. items.Cast<object>()],
        var single => [single],
    };

    public static List<EntityEntry> OwnedEntries(NavigationEntry navigation) =>
        Targets(navigation).ConvertAll(owned => OwnedEntry(navigation, owned));

    private static EntityEntry OwnedEntry(NavigationEntry navigation, object owned) =>
        navigation is CollectionEntry collection ? collection.FindEntry(owned)! : ((ReferenceEntry)navigation).TargetEntry!;
}
