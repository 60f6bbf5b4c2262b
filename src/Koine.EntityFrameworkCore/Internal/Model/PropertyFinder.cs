using System.Reflection;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Finds the property that <c>Translate</c> names, in a model that is still being built.</summary>
internal static class PropertyFinder
{
    public static IMutableProperty Find(IMutableTypeBase type, string[] path)
    {
        foreach (var name in path[..^1])
        {
            type = Nested(type, name) ?? throw new InvalidOperationException(
                $"'{type.ShortName()}.{name}' is neither a complex property nor an owned type. Configure it with ComplexProperty or " +
                "OwnsOne before Translate, or call Translate on the related entity type itself.");
        }

        return type.FindProperty(path[^1]) ?? AddUndiscovered(type, path[^1]);
    }

    private static IMutableTypeBase? Nested(IMutableTypeBase type, string name)
    {
        if ((type as IMutableEntityType)?.FindNavigation(name) is { ForeignKey.IsOwnership: true, IsOnDependent: false } owned)
        {
            return owned.TargetEntityType;
        }

        return type.FindComplexProperty(name)?.ComplexType;
    }

    // Conventions pass over get-only properties and those that still await their converter.
    private static IMutableProperty AddUndiscovered(IMutableTypeBase type, string name)
    {
        var isScalar = type.FindMember(name) is null && !type.IsIgnored(name);
        var member = type.ClrType.GetProperty(name, BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);
        return isScalar && member is not null
            ? type.AddProperty(member)
            : throw new InvalidOperationException(
                $"'{type.ShortName()}.{name}' is not a mapped scalar property, so it cannot be translated. For a reference, translate " +
                "its foreign key; for a many-to-many collection, call TranslateLinks; for a nested type, name the property inside it.");
    }
}
