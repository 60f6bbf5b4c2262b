namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Owned entities and per-language links have no language of their own: they are in their owner's.</summary>
internal static class EntityOwnership
{
    public static IForeignKey? Find(IEntityType type) => type.FindOwnership() ?? FindLinks(type)?.ForeignKey;

    /// <summary>The navigation given to <c>TranslateLinks</c>, if <paramref name="type"/> is its join entity.</summary>
    public static ISkipNavigation? FindLinks(IEntityType type) =>
        type.GetForeignKeys()
            .SelectMany(foreignKey => foreignKey.GetReferencingSkipNavigations())
            .FirstOrDefault(navigation => navigation.Has(Annotations.Translated));
}
