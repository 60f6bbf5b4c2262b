using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Koine.EntityFrameworkCore.Internals;

internal sealed partial class TrackedField
{
    /// <summary>The fields of an entry itself, without those of the entities it owns.</summary>
    public static List<TrackedField> OwnOf(TranslationSession session, EntityEntry entry, EntityEntry root, string prefix = "") =>
        session.Model.Find(entry.Metadata)?.Bindings.ConvertAll(binding => new TrackedField(session, entry, root, binding, prefix)) ?? [];

    /// <summary>The fields of an entry and of the single entities it owns, named by their paths.</summary>
    public static IEnumerable<TrackedField> AllOf(TranslationSession session, EntityEntry entry) =>
        AllOf(session, entry, session.Entities.RootOf(entry), prefix: "");

    public static TrackedField Find(EntityEntry entry, LambdaExpression property) => Find(entry, string.Join('.', MemberPath.Of(property)));

    public static TrackedField Find(EntityEntry entry, string name)
    {
        var fields = AllOf(TranslationSession.Of(entry.Context), entry)
            .Where(tracked => tracked.Field.Kind != TranslatedKind.Visibility)
            .ToList();
        var owner = name.Split('.') is [var first, _, ..] ? entry.Metadata.FindNavigation(first) : null;
        return fields.Find(tracked => tracked.Name == name)
            ?? fields.Find(tracked => tracked.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw (owner is { ForeignKey.IsOwnership: true } && entry.Navigation(owner).CurrentValue is null
                ? Errors.IsNull(owner)
                : Errors.NotTranslated($"{entry.Metadata.ShortName()}.{name}"));
    }

    public static TrackedField FindVisibility(EntityEntry entry) =>
        AllOf(TranslationSession.Of(entry.Context), entry).FirstOrDefault(tracked => tracked.Field.Kind == TranslatedKind.Visibility)
        ?? throw new InvalidOperationException(
            $"'{entry.Metadata.ShortName()}' shows in every language. Call HasVisibilityPerLanguage for it in OnModelCreating.");

    private static IEnumerable<TrackedField> AllOf(TranslationSession session, EntityEntry entry, EntityEntry root, string prefix)
    {
        var owned =
            from navigation in entry.Metadata.GetNavigations()
            where navigation is { ForeignKey.IsOwnership: true, IsOnDependent: false, IsCollection: false }
            where session.Model.Find(navigation.TargetEntityType) is not null
            let target = entry.Reference(navigation).TargetEntry
            where target is not null
            from tracked in AllOf(session, target, root, $"{prefix}{navigation.Name}.")
            select tracked;
        return OwnOf(session, entry, root, prefix).Concat(owned);
    }
}
