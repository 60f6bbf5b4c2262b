namespace Koine.EntityFrameworkCore.Internals;

/// <summary>A property and the field that stores it for one entity type. Under TPC, one property has a field in each table.</summary>
internal sealed record FieldBinding(IProperty Property, TranslatedField Field)
{
    /// <summary>The property's path from its entity, such as <c>Address.City</c> inside a complex type.</summary>
    public string Name { get; } = PathOf(Property);

    private static string PathOf(IPropertyBase property) =>
        property.DeclaringType is IComplexType complex ? $"{PathOf(complex.ComplexProperty)}.{property.Name}" : property.Name;
}

/// <summary>An entity type whose instances are in a language: it has translated fields, or owns something that has.</summary>
internal sealed class TranslatedEntity(IEntityType type)
{
    public IEntityType Type => type;

    public List<FieldBinding> Bindings { get; } = [];

    /// <inheritdoc cref="EntityOwnership"/>
    public IForeignKey? Ownership { get; } = EntityOwnership.Find(type);

    public bool IsLink => Ownership is { IsOwnership: false };
}
