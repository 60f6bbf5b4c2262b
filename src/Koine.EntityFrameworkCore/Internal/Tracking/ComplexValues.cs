using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>The complex values that a property lies in, of which optional ones may be null.</summary>
internal static class ComplexValues
{
    public static bool IsOptional(IPropertyBase property) =>
        property.DeclaringType is IComplexType { ComplexProperty: var container } && (container.IsNullable || IsOptional(container));

    public static bool IsAbsent(EntityEntry entry, IPropertyBase property) => FindAbsent(entry, property) is not null;

    /// <summary>The outermost of the values around a property that is null.</summary>
    public static IComplexProperty? FindAbsent(EntityEntry entry, IPropertyBase property) =>
        property.DeclaringType is IComplexType { ComplexProperty: var container }
            ? FindAbsent(entry, container) ?? (entry.ComplexProperty(container).CurrentValue is null ? container : null)
            : null;

    public static void Create(EntityEntry entry, IPropertyBase property)
    {
        if (property.DeclaringType is IComplexType { ComplexProperty: var container } type)
        {
            Create(entry, container);
            entry.ComplexProperty(container).CurrentValue ??= Instances.Create(type.ClrType);
        }
    }
}
